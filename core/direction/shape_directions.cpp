#include "core/direction/shape_directions.h"

#include "core/direction/machined_faces.h"
#include "core/direction/moments.h"
#include "core/direction/tube_axes.h"

#include <queue>

namespace burin {
namespace {

/// How far a tube's direction carries over a broad area before the piece's own axis takes over.
constexpr float calmDistance = 0.14F;

/// Turns directions round so that neighbours agree, the most nearly parallel first. A field that flows one way has no
/// whorls or deltas, and is close to the gradient that the lines need.
void orient(const SurfaceGraph& graph, const std::vector<float>& clarity, std::vector<vec3>& directions) {
    std::vector<bool> done(directions.size());
    std::priority_queue<std::tuple<float, uint32_t, uint32_t>> front;
    for (uint32_t seed = 0; seed < directions.size(); ++seed) {
        front.emplace(1, seed, seed);
        while (!front.empty()) {
            const auto [trust, cell, from] = front.top();
            front.pop();
            if (done[cell]) {
                continue;
            }
            done[cell] = true;
            directions[cell] = alignedWith(directions[cell], directions[from]);
            for (const uint32_t end : graph.linkEnds[cell]) {
                if (const uint32_t other = graph.cellAcross(end); !done[other]) {
                    const float parallel = std::abs(glm::dot(directions[cell], directions[other]));
                    front.emplace(parallel * std::min(clarity[cell], clarity[other]), other, cell);
                }
            }
        }
    }
}

/// The smoothest field that follows the tubes where there are any, and the piece's axis far from them.
std::vector<vec3> flowOverCells(const SurfaceGraph& graph, const std::vector<PieceAxes>& pieces, float detail,
                                const Progress& progress) {
    Diffusion diffusion(graph);
    const std::vector<TubePull> tubes = findTubes(graph, diffusion, detail);
    progress.report(0.6F);
    std::vector<float> stiffness(tubes.size());
    std::vector<mat3> wishes(tubes.size());
    for (size_t cell = 0; cell < tubes.size(); ++cell) {
        const vec3 axis = pieces[graph.cells[cell].piece].main;
        const float calm = (0.01F + tubes[cell].unexplained * tubes[cell].unexplained) / (calmDistance * calmDistance);
        stiffness[cell] = tubes[cell].stiffness + calm;
        wishes[cell] = (tubes[cell].axes + glm::outerProduct(axis, axis) * calm) / stiffness[cell];
    }
    diffusion.setStiffness(stiffness);

    // Tensors blend without signs, but snap from one axis to another where they meet squarely. They only choose the
    // signs; vectors then turn gradually.
    std::vector<vec3> directions;
    std::vector<float> clarity;
    for (const mat3& blend : diffusion.spread(wishes)) {
        const PrincipalAxes axes = principalAxes(blend);
        directions.emplace_back(axes.axes[0]);
        clarity.push_back(float(axes.values[0] - axes.values[1]));
    }
    orient(graph, clarity, directions);
    for (int round = 0; round < 4; ++round) {
        std::vector<vec3> targets(directions.size());
        for (size_t cell = 0; cell < targets.size(); ++cell) {
            targets[cell] = normalizeOr(wishes[cell] * directions[cell], directions[cell]);
        }
        std::ranges::transform(diffusion.spread(std::move(targets)), directions, directions.begin(), normalizeOr);
    }
    progress.report(0.8F);
    return smoothDirections(graph, std::move(directions), smallestForm(detail) * 0.7F);
}

} // namespace

std::vector<vec3> directionsFromShape(const Mesh& mesh, float detail, vec3 up, const Progress& progress) {
    if (mesh.triangles.empty()) {
        return std::vector<vec3>(mesh.positions.size(), up);
    }
    const SurfaceGraph graph = buildSurfaceGraph(mesh);
    progress.report(0.35F);
    const std::vector<PieceAxes> pieces = findPieceAxes(graph, up);
    const std::vector<vec3> flow =
        flowOverCells(graph, pieces, std::clamp(detail, 0.0F, 1.0F), progress.part(0.4F, 0.75F));
    std::vector<vec3> directions = directionsAtVertices(graph, flow);
    progress.report(0.85F);
    ruleMachinedFaces(mesh, graph, pieces, directions);
    return directions;
}

} // namespace burin
