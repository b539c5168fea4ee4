#include "core/direction/shape_directions.h"

#include "core/direction/machined_faces.h"
#include "core/direction/moments.h"
#include "core/direction/tube_axes.h"

#include <numeric>
#include <queue>

namespace burin {
namespace {

/// How far a tube's direction carries over a broad area before the piece's own axis takes over.
constexpr float calmDistance = 0.14F;

/// The smoothest field that follows the tubes where there are any, and the piece's axis far from them.
std::vector<vec3> flowOverCells(const SurfaceGraph& graph, const std::vector<PieceAxes>& pieces,
                                const std::vector<TubePull>& tubes, Diffusion& diffusion) {
    std::vector<float> stiffness(tubes.size());
    std::vector<mat3> wishes(tubes.size());
    for (size_t cell = 0; cell < tubes.size(); ++cell) {
        const vec3 axis = pieces[graph.cells[cell].piece].main;
        const float calm = (0.01F + tubes[cell].unexplained * tubes[cell].unexplained) / (calmDistance * calmDistance);
        stiffness[cell] = tubes[cell].stiffness + calm;
        wishes[cell] = (tubes[cell].axes + glm::outerProduct(axis, axis) * calm) / stiffness[cell];
    }
    diffusion.setStiffness(stiffness);

    // Tensors blend without signs, but snap from one axis to another where they meet squarely. So they only give a
    // start, and vectors then turn gradually through the places where the tensors were unclear.
    const std::vector<mat3> blends = diffusion.spread(wishes);
    std::vector<vec3> directions(blends.size());
    for (size_t cell = 0; cell < blends.size(); ++cell) {
        const PrincipalAxes axes = principalAxes(blends[cell]);
        const auto clarity = float(axes.values[0] - axes.values[1]);
        directions[cell] = axes.axes[0];
        stiffness[cell] *= 0.02F + clarity * clarity;
    }
    for (int round = 0; round < 3; ++round) {
        diffusion.setStiffness(stiffness, directions);
        std::vector<vec3> targets(directions.size());
        for (size_t cell = 0; cell < targets.size(); ++cell) {
            targets[cell] = normalizeOr(wishes[cell] * directions[cell], directions[cell]);
        }
        std::ranges::transform(diffusion.spread(std::move(targets)), directions, directions.begin(), normalizeOr);
    }
    return directions;
}

/// Seen at eye level, level lines are straight and show no relief. So on a broad, free form such as a head they dip
/// towards the front, as an engraver's do. A hand or a figure is mostly limbs, and keeps its rings square.
void dipLevelLines(const SurfaceGraph& graph, const std::vector<PieceAxes>& pieces, const std::vector<TubePull>& tubes,
                   const Upright& upright, std::vector<vec3>& directions) {
    constexpr float dip = 0.36F;
    std::vector<float> limbShares(pieces.size());
    for (size_t cell = 0; cell < directions.size(); ++cell) {
        limbShares[graph.cells[cell].piece] += tubes[cell].slender * graph.cells[cell].area;
    }
    for (size_t cell = 0; cell < directions.size(); ++cell) {
        const PieceAxes& piece = pieces[graph.cells[cell].piece];
        const float rise = glm::dot(directions[cell], upright.up);
        if (!piece.boxy && !piece.regular) {
            const float broad = 1 - glm::smoothstep(0.15F, 0.3F, limbShares[graph.cells[cell].piece]);
            const float amount = dip * broad * std::pow(rise, 5.0F) * std::max(1 - 2 * tubes[cell].slender, 0.0F);
            directions[cell] = glm::normalize(directions[cell] + upright.front * amount);
        }
    }
}

/// Signs mean nothing to the lines, but an exported colour should change as seldom as it can. The most nearly parallel
/// neighbours are settled first, so the flips that must remain lie where the field turns anyway.
void agreeOnSigns(const SurfaceGraph& graph, std::vector<vec3>& directions) {
    std::vector<uint32_t> seeds(directions.size());
    std::iota(seeds.begin(), seeds.end(), 0);
    std::ranges::stable_sort(seeds, std::greater(),
                             [&](uint32_t cell) { return std::abs(glm::dot(directions[cell], preferredSide)); });
    std::vector<bool> settled(directions.size());
    std::priority_queue<std::tuple<float, uint32_t, uint32_t>> front;
    for (const uint32_t seed : seeds) {
        front.emplace(1.0F, seed, seed);
        while (!front.empty()) {
            const auto [parallel, cell, from] = front.top();
            front.pop();
            if (settled[cell]) {
                continue;
            }
            settled[cell] = true;
            directions[cell] = alignedWith(directions[cell], cell == from ? preferredSide : directions[from]);
            for (const uint32_t end : graph.linkEnds[cell]) {
                if (const uint32_t other = graph.cellAcross(end); !settled[other]) {
                    front.emplace(std::abs(glm::dot(directions[cell], directions[other])), other, cell);
                }
            }
        }
    }
}

} // namespace

std::vector<vec3> directionsFromShape(const Mesh& mesh, float detail, const Upright& upright,
                                      const Progress& progress) {
    if (mesh.triangles.empty()) {
        return std::vector<vec3>(mesh.positions.size(), upright.up);
    }
    const SurfaceGraph graph = buildSurfaceGraph(mesh);
    progress.report(0.35F);
    const std::vector<PieceAxes> pieces = findPieceAxes(graph, upright.up);
    detail = std::clamp(detail, 0.0F, 1.0F);
    Diffusion diffusion(graph);
    const std::vector<TubePull> tubes = findTubes(graph, pieces, diffusion, detail);
    progress.report(0.6F);
    std::vector<vec3> flow = flowOverCells(graph, pieces, tubes, diffusion);
    dipLevelLines(graph, pieces, tubes, upright, flow);
    // Lines are straight within a triangle, so a coarse mesh cannot show a turn that is finer than its cells.
    flow = smoothDirections(graph, std::move(flow), smallestForm(detail) * 0.7F, 1.6F - detail);
    agreeOnSigns(graph, flow);
    std::vector<vec3> directions = directionsAtVertices(graph, flow);
    progress.report(0.85F);
    ruleMachinedFaces(mesh, graph, pieces, directions);
    return directions;
}

} // namespace burin
