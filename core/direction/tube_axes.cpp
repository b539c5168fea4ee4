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

/// Adds the tube that shows at one scale, as far as no thinner one has claimed the cell.
void addTube(const Tube& tube, float scale, float detail, uint32_t cell, GirthGauge& gauge, TubePull& pull) {
    float claim = tube.likeness * pull.unexplained;
    if (claim < 0.05F) {
        return;
    }
    const float widest = 4.5F * scale;
    const float thickness = gauge.reachAcross(cell, tube.axis, widest);
    const float closed = 1 - glm::smoothstep(0.7F * widest, widest, thickness);
    claim *= glm::mix(closed, 1.0F, std::pow(std::max(2 * detail - 1, 0.0F), 2.0F));
    const float stiffness = std::pow(4 * claim / std::max(scale, smallestForm(detail)), 2.0F);
    pull.axes += glm::outerProduct(tube.axis, tube.axis) * stiffness;
    pull.stiffness += stiffness;
    pull.unexplained -= claim;
    pull.slender += claim * (1 - glm::smoothstep(0.12F, 0.22F, thickness));
}

} // namespace

float smallestForm(float detail) {
    return 0.25F * std::pow(1 / 60.0F, detail);
}

std::vector<TubePull> findTubes(const SurfaceGraph& graph, const std::vector<PieceAxes>& pieces, Diffusion& diffusion,
                                float detail) {
    std::vector<NormalSpread> normals = normalsOfCells(graph);
    std::vector<TubePull> pulls(graph.cells.size());
    for (const float scale : {0.013F, 0.032F, 0.08F, 0.2F}) {
        diffusion.setStiffness(std::vector<float>(pulls.size(), 1 / (scale * scale)));
        normals = diffusion.spread(std::move(normals));
        if (scale * 4 < smallestForm(detail)) {
            continue;
        }
        parallelFor(pulls.size(), std::max<size_t>(pulls.size() / 32, 1024), [&](size_t begin, size_t end) {
            GirthGauge gauge(graph);
            for (size_t cell = begin; cell < end; ++cell) {
                Tube tube = tubeOf(normals[cell]);
                // On a pot or a roof the trunk is known already, and only a plain tube may depart from it.
                if (pieces[graph.cells[cell].piece].regular) {
                    tube.likeness *= scale < 0.1F ? glm::smoothstep(0.7F, 1.0F, tube.likeness) : 0;
                }
                addTube(tube, scale, detail, uint32_t(cell), gauge, pulls[cell]);
            }
        });
    }
    return pulls;
}

} // namespace burin
