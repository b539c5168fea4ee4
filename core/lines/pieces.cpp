#include "core/lines/pieces.h"

#include "core/base/parallel.h"
#include "core/lines/smooth_gradients.h"
#include "core/lines/solver/solve_patch.h"

#include <optional>

namespace burin {
namespace {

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

} // namespace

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

Pieces piecesOf(const LineSurface& surface, const std::vector<FaceWish>& wishes, LineSet set,
                const std::vector<bool>& among) {
    const auto counts = [&](uint32_t triangle) { return among.empty() || among[triangle]; };
    Pieces pieces{.places = std::vector<uint32_t>(wishes.size(), noIndex)};
    for (uint32_t seed = 0; seed < wishes.size(); ++seed) {
        if (pieces.places[seed] != noIndex || !counts(seed) || surface.isCollapsed(seed)) {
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
                    if (pieces.places[other / 3] == noIndex && counts(other / 3) &&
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

void solvePiece(const LineSurface& surface, const LineSpace& space, const std::vector<FaceWish>& allWishes,
                const Pieces& pieces, size_t index, LineSet set, Solution& solution, const Progress& progress) {
    const std::vector<uint32_t>& piece = pieces.triangles[index];
    const auto store = [&](const auto& valueAt) {
        for (uint32_t local = 0; local < piece.size() * 3; ++local) {
            const uint32_t corner = piece[local / 3] * 3 + local % 3;
            solution.coordinates[corner][int(set)] = valueAt(local, corner);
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
    const std::vector<double> values = solvePatch(patch, progress);
    store([&](uint32_t local, uint32_t) { return float(values[local] * surface.period); });
    if (set == LineSet::Lines) {
        const std::map<uint32_t, Overlaps> overlaps = overlapsOverForks(surface, piece, patch, values);
        const std::scoped_lock lock(solution.mutex);
        solution.overlaps.insert(overlaps.begin(), overlaps.end());
    }
}

LineField Solution::lines(const Mesh& mesh, const IndexLists& cornersOfPoint, vec2 period) const {
    LineField field = withSmoothGradients(mesh, cornersOfPoint, coordinates, period);
    for (const auto& [triangle, corners] : overlaps) {
        LineTriangle covered = field.triangles[triangle];
        for (size_t corner = 0; corner < 3; ++corner) {
            covered[corner].overlap = corners[corner];
        }
        field.triangles.set(triangle, covered);
    }
    return field;
}

} // namespace burin
