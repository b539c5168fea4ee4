#include "core/base/parallel.h"
#include "core/lines/flat_faces.h"
#include "core/lines/line_surface.h"
#include "core/lines/lines.h"
#include "core/lines/smooth_gradients.h"
#include "core/lines/solver/solve_patch.h"

#include <atomic>
#include <optional>
#include <utility>

namespace burin {
namespace {

/// The connected pieces on which one coordinate is solved, each with neighbours close together in its list.
struct Pieces {
    std::vector<std::vector<uint32_t>> triangles;
    std::vector<uint32_t> places;
};

std::vector<FaceWish> wishesOf(const LineSurface& surface, const std::vector<FaceAxes>& substitutes) {
    std::vector<FaceWish> wishes(substitutes.size());
    parallelFor(wishes.size(), 8192, [&](size_t begin, size_t end) {
        for (size_t triangle = begin; triangle < end; ++triangle) {
            const vec3 substitute = substitutes[triangle].line;
            const bool substituted = substitute != vec3(0);
            wishes[triangle] = {faceNormal(surface.mesh, triangle),
                                substituted ? substitute : faceDirection(surface.mesh, surface.directions, triangle),
                                substituted};
        }
    });
    return wishes;
}

Pieces piecesOf(const LineSurface& surface, const std::vector<FaceWish>& wishes, LineSet set) {
    Pieces pieces{.places = std::vector<uint32_t>(wishes.size(), noIndex)};
    for (uint32_t seed = 0; seed < wishes.size(); ++seed) {
        if (pieces.places[seed] != noIndex || surface.isCollapsed(seed)) {
            continue;
        }
        std::vector<uint32_t>& piece = pieces.triangles.emplace_back(1, seed);
        pieces.places[seed] = 0;
        for (size_t next = 0; next < piece.size(); ++next) {
            const uint32_t triangle = piece[next];
            for (uint32_t side = triangle * 3; side < triangle * 3 + 3; ++side) {
                uint32_t other = surface.adjacency.nextSide[side];
                for (int sheet = 0; other != side && sheet < mostSheets;
                     other = surface.adjacency.nextSide[other], ++sheet) {
                    if (pieces.places[other / 3] == noIndex &&
                        surface.joins(set, side, wishes[triangle], other, wishes[other / 3])) {
                        pieces.places[other / 3] = uint32_t(piece.size());
                        piece.push_back(other / 3);
                    }
                }
            }
        }
    }
    return pieces;
}

/// The axis whose plain dot product is the answer on this piece, if there is one.
std::optional<vec3> exactAxis(const LineSurface& surface, std::span<const uint32_t> piece,
                              std::span<const FaceWish> wishes, LineSet set) {
    const auto axisOf = [&](const FaceWish& wish) {
        return set == LineSet::Lines ? wish.direction : wish.gradient(set);
    };
    const vec3 axis = axisOf(wishes.front());
    const auto differs = [&](vec3 other) { return glm::distance(alignedWith(other, axis), axis) > 1e-5F; };
    if (std::any_of(wishes.begin(), wishes.end(), [&](const FaceWish& wish) { return differs(axisOf(wish)); })) {
        return std::nullopt;
    }
    // The stored direction, where it is the same, gives the classic lines to the last bit, sign and all.
    const vec3 stored(surface.directions[surface.mesh.triangles[piece.front()].x]);
    return set == LineSet::Lines && !differs(stored) ? alignedWith(stored, vec3(surface.directions[0])) : axis;
}

void solvePiece(const LineSurface& surface, const LineSpace& space, const std::vector<FaceWish>& allWishes,
                const Pieces& pieces, size_t index, LineSet set, std::vector<vec2>& coordinates,
                const Progress& progress) {
    const std::vector<uint32_t>& piece = pieces.triangles[index];
    const auto store = [&](const auto& valueAt) {
        for (uint32_t local = 0; local < piece.size() * 3; ++local) {
            const uint32_t corner = piece[local / 3] * 3 + local % 3;
            coordinates[corner][int(set)] = valueAt(local, corner);
        }
    };
    std::vector<FaceWish> wishes(piece.size());
    std::transform(piece.begin(), piece.end(), wishes.begin(), [&](uint32_t triangle) { return allWishes[triangle]; });
    if (const std::optional<vec3> axis = exactAxis(surface, piece, wishes, set)) {
        store([&](uint32_t, uint32_t corner) {
            return space.along(*axis, surface.mesh.positions[vertexOfCorner(surface.mesh, corner)]);
        });
        return;
    }
    Patch patch = surface.patchOf(set, piece, wishes, [&](uint32_t triangle) { return pieces.places[triangle]; });
    wishes = std::vector<FaceWish>();
    finishPatch(patch);
    const std::vector<double> values = solvePatch(patch, Effort::Thorough, progress);
    store([&](uint32_t local, uint32_t) { return float(values[local] * space.period); });
}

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

std::vector<vec2> solveCoordinates(const LineSurface& surface, const LineSpace& space, size_t setCount,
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

    std::vector<vec2> coordinates(wishes.size() * 3, vec2(0));
    std::atomic<double> done = 0;
    parallelFor(jobs.size(), 1, [&](size_t job, size_t) {
        const double share = double(sizeOf(jobs[job])) / double(wishes.size() * setCount);
        float reported = 0;
        const Progress own([&](float fraction, const std::string&) {
            progress.report(float(done += share * (fraction - std::exchange(reported, fraction))));
            return true;
        });
        const auto [set, index] = jobs[job];
        solvePiece(surface, space, wishes, pieces[set], index, LineSet(set), coordinates, own);
        own.report(1);
    });
    joinFlatFaces(surface.mesh, surface.adjacency, substitutes, space.period, coordinates);
    fillCollapsed(surface, coordinates);
    return coordinates;
}

} // namespace

LineField solveLines(const Mesh& mesh, const DirectionField& directions, bool withCross, const Progress& progress) {
    if (mesh.triangles.empty()) {
        return {};
    }
    progress.report(0);
    const LineSpace space(mesh);
    const Adjacency adjacency(mesh);
    const std::vector<vec2> coordinates = solveCoordinates({mesh, adjacency, directions, space.period}, space,
                                                           withCross ? 2 : 1, progress.part(0.1F, 0.9F));
    LineField lines = withSmoothGradients(mesh, adjacency.cornersOfPoint, coordinates, vec2(space.period));
    lines.hasCross = withCross;
    progress.report(1);
    return lines;
}

} // namespace burin
