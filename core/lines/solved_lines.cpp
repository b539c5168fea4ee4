#include "core/base/parallel.h"
#include "core/lines/flat_faces.h"
#include "core/lines/lines.h"
#include "core/lines/pieces.h"

#include <atomic>
#include <utility>

namespace burin {
namespace {

/// A collapsed triangle has no area to draw on. It takes the values of a neighbour, so that it makes no cut.
void fillCollapsed(const LineSurface& surface, std::vector<vec2>& coordinates) {
    for (uint32_t triangle = 0; triangle < surface.mesh.triangles.size(); ++triangle) {
        for (uint32_t corner = triangle * 3; corner < triangle * 3 + 3 && surface.isCollapsed(triangle); ++corner) {
            const std::span<const uint32_t> fan = surface.adjacency.cornersOfPoint[surface.pointAt(corner)];
            const std::span<const uint32_t> near = fan.first(std::min<size_t>(fan.size(), 32));
            const auto donor =
                std::find_if(near.begin(), near.end(), [&](uint32_t other) { return !surface.isCollapsed(other / 3); });
            coordinates[corner] = donor == near.end() ? vec2(0) : coordinates[*donor];
        }
    }
}

void solveCoordinates(const LineSurface& surface, const LineSpace& space, size_t setCount, Solution& solution,
                      const Progress& progress) {
    const std::vector<FaceAxes> substitutes = substituteAxes(surface.mesh, surface.adjacency, surface.directions);
    const std::vector<FaceWish> wishes = wishesOf(surface, substitutes);
    std::array<Pieces, 2> pieces;
    std::vector<std::pair<size_t, size_t>> jobs;
    for (size_t set = 0; set < setCount; ++set) {
        pieces[set] = piecesOf(surface, wishes, LineSet(set));
        for (size_t index = 0; index < pieces[set].triangles.size(); ++index) {
            jobs.emplace_back(set, index);
        }
    }
    const auto sizeOf = [&](std::pair<size_t, size_t> job) { return pieces[job.first].triangles[job.second].size(); };
    std::stable_sort(jobs.begin(), jobs.end(), [&](auto left, auto right) { return sizeOf(left) > sizeOf(right); });

    std::atomic<double> done = 0;
    parallelFor(jobs.size(), 1, [&](size_t job, size_t) {
        const double share = double(sizeOf(jobs[job])) / double(wishes.size() * setCount);
        float reported = 0;
        const Progress own([&](float fraction, const std::string&) {
            progress.report(float(done += share * (fraction - std::exchange(reported, fraction))));
            return true;
        });
        const auto [set, index] = jobs[job];
        solvePiece(surface, space, wishes, pieces[set], index, LineSet(set), solution, own);
        own.report(1);
    });
    joinFlatFaces(surface.mesh, surface.adjacency, substitutes, space.period, solution.coordinates);
    fillCollapsed(surface, solution.coordinates);
}

} // namespace

LineField solveLines(const Mesh& mesh, const DirectionField& directions, bool withCross, const Progress& progress) {
    if (mesh.triangles.empty()) {
        return {};
    }
    progress.report(0);
    const LineSpace space(mesh);
    const Adjacency adjacency(mesh);
    const LineSurface surface{mesh, adjacency, directions, space.period};
    Solution solution{std::vector(mesh.triangles.size() * 3, vec2(0))};
    solveCoordinates(surface, space, withCross ? 2 : 1, solution, progress.part(0.1F, 0.9F));
    LineField lines = solution.lines(mesh, adjacency.cornersOfPoint, vec2(space.period));
    lines.hasCross = withCross;
    progress.report(1);
    return lines;
}

} // namespace burin
