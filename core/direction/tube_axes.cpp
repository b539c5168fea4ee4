#include "core/direction/tube_axes.h"

#include "core/base/parallel.h"
#include "core/direction/girth.h"
#include "core/direction/moments.h"

namespace burin {
namespace {

/// The mean of n·nᵀ over an area, for its normals n.
struct NormalSpread {

    vec3 squares{0};
    vec3 products{0}; ///< xy, yz and zx.

    dmat3 tensor() const {
        return {squares.x,  products.x, products.z, products.x, squares.y,
                products.y, products.z, products.y, squares.z};
    }
};

std::vector<NormalSpread> normalsOfCells(const SurfaceGraph& graph) {
    std::vector<NormalSpread> cells(graph.cells.size());
    for (size_t triangle = 0; triangle < graph.triangles.size(); ++triangle) {
        const vec3 vector = graph.areaVector(triangle);
        const vec3 normal = normalizeOr(vector, vec3(0));
        const float size = graph.pieceSizes[graph.pieceOfTriangle(triangle)];
        const vec3 weighted = vector / (6 * size * size);
        for (int corner = 0; corner < 3; ++corner) {
            const uint32_t cell = graph.cellOfPoint[graph.triangles[triangle][corner]];
            const vec3 share = weighted / graph.cells[cell].area;

            cells[cell].squares += share * normal;
            cells[cell].products += share * vec3(normal.y, normal.z, normal.x);
        }
    }
    return cells;
}

struct Tube {
    vec3 axis;
    float likeness = 0; ///< From 0 on planes and spheres to 1.
};

Tube tubeOf(const NormalSpread& normals) {
    const PrincipalAxes spread = principalAxes(normals.tensor());
    const vec3 values(spread.values);
    const float straight = glm::smoothstep(0.07F, 0.45F, (values[1] - values[2]) / (values[1] + values[2] + 1e-6F));
    const float round = glm::smoothstep(0.06F, 0.22F, values[1]);
    return {spread.axes[2], straight * round};
}

/// 1 if a ring about the axis closes at about this scale, and 0 if it leads away over a larger form.
float closedness(GirthGauge& gauge, uint32_t cell, vec3 axis, float scale) {
    const float widest = 4.5F * scale;
    return 1 - glm::smoothstep(0.7F * widest, widest, gauge.reachAcross(cell, axis, widest));
}

} // namespace

float smallestForm(float detail) {
    return 0.25F * std::pow(1 / 60.0F, detail);
}

std::vector<TubePull> findTubes(const SurfaceGraph& graph, Diffusion& diffusion, float detail) {
    std::vector<NormalSpread> normals = normalsOfCells(graph);
    std::vector<TubePull> pulls(graph.cells.size());
    for (const float scale : {0.013F, 0.032F, 0.08F, 0.2F}) {
        diffusion.setStiffness(std::vector<float>(pulls.size(), 1 / (scale * scale)));
        normals = diffusion.spread(std::move(normals));
        if (scale * 4 < smallestForm(detail)) {
            continue;
        }
        const float reach = std::max(scale, smallestForm(detail)) / 4;
        const float ridges = std::pow(std::max(2 * detail - 1, 0.0F), 2.0F);
        parallelFor(pulls.size(), 2048, [&](size_t begin, size_t end) {
            GirthGauge gauge(graph);
            for (size_t cell = begin; cell < end; ++cell) {
                const Tube tube = tubeOf(normals[cell]);
                TubePull& pull = pulls[cell];
                // Thinner tubes come first: a finger is not overruled by the arm.
                float claim = tube.likeness * pull.unexplained;
                if (claim > 0.05F) {
                    claim *= glm::mix(closedness(gauge, uint32_t(cell), tube.axis, scale), 1.0F, ridges);
                    const float stiffness = claim * claim / (reach * reach);
                    pull.axes += glm::outerProduct(tube.axis, tube.axis) * stiffness;
                    pull.stiffness += stiffness;
                    pull.unexplained -= claim;
                }
            }
        });
    }
    return pulls;
}

} // namespace burin
