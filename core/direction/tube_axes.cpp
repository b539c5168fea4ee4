#include "core/direction/tube_axes.h"

#include "core/base/parallel.h"
#include "core/direction/moments.h"

namespace burin {
namespace {

/// The mean of the normal n over an area, and of n·nᵀ.
struct NormalSpread {
    vec3 mean{0};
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
            cells[cell].mean += share;
            cells[cell].squares += share * normal;
            cells[cell].products += share * vec3(normal.y, normal.z, normal.x);
        }
    }
    return cells;
}

/// Adds the tube that shows at one scale, as far as no thinner one has claimed the cell.
void addTube(const NormalSpread& normals, float stiffness, float detail, TubePull& pull) {
    const float openest = glm::mix(0.55F, 0.97F, detail);
    const float wrapped = 1 - glm::smoothstep(openest - 0.4F, openest, glm::length(normals.mean));
    if (wrapped <= 0) {
        return;
    }
    const PrincipalAxes spread = principalAxes(normals.tensor());
    const vec3 values(spread.values);
    const float straight = glm::smoothstep(0.25F, 0.75F, (values[1] - values[2]) / (values[1] + values[2] + 1e-6F));
    const float round = glm::smoothstep(0.06F, 0.22F, values[1]);
    const float claim = wrapped * straight * round * pull.unexplained;
    const vec3 axis(spread.axes[2]);
    pull.axes += glm::outerProduct(axis, axis) * (claim * claim * stiffness);
    pull.stiffness += claim * claim * stiffness;
    pull.unexplained -= claim;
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
        const float reach = std::max(scale, smallestForm(detail)) / 3;
        parallelFor(pulls.size(), 2048, [&](size_t begin, size_t end) {
            for (size_t cell = begin; cell < end; ++cell) {
                addTube(normals[cell], 1 / (reach * reach), detail, pulls[cell]);
            }
        });
    }
    return pulls;
}

} // namespace burin
