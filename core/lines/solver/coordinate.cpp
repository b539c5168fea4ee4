#include "core/lines/solver/coordinate.h"

#include "core/base/parallel_loops.h"
#include "core/lines/solver/phases.h"

namespace burin {
namespace {

std::vector<double> heldNodeValues(const Patch& patch) {
    std::vector<double> values(patch.nodes.count(), std::numeric_limits<double>::quiet_NaN());
    for (size_t index = 0; index < patch.heldValues.size(); ++index) {
        const size_t corner = patch.freeFaces() * 3 + index;
        values[patch.nodes.ofCorner[corner]] = patch.nodes.signOfCorner[corner] * patch.heldValues[index];
    }
    return values;
}

/// How much the coordinate should grow along each side. Two faces agree on the side that they share, or they might
/// round it differently and make a needless pair of forks.
std::vector<float> risesOf(const Patch& patch, const std::vector<vec2>& gradients) {
    const auto ownRise = [&](uint32_t side) {
        return glm::dot(gradients[side / 3], patch.faces[side / 3].sides[side % 3]);
    };
    std::vector<float> rises(patch.freeFaces() * 3);
    parallelEach(rises.size(), [&](size_t index) {
        const auto side = uint32_t(index);
        rises[side] = ownRise(side);
        if (const PatchLink& link = patch.links[side]; patch.isManifold(side)) {
            const float other = ownRise(link.side) * (link.flipped == link.sameWay ? -1.0F : 1.0F);
            rises[side] = link.side < rises.size() ? (rises[side] + other) / 2 : other;
        }
    });
    return rises;
}

/// The whole quanta that bring one face nearest to the rises along its sides.
void roundFace(const Patch& patch, size_t face, const std::vector<float>& rises, Coordinate& coordinate) {
    std::array<double, 3> exact{};
    std::array<double, 3> whole{};
    for (uint32_t side = 0; side < 3; ++side) {
        const double rise = coordinate.at(patch, face * 3 + nextCorner(side)) - coordinate.at(patch, face * 3 + side);
        exact[side] = (rises[face * 3 + side] - rise) / coordinate.quantum;
        whole[side] = std::floor(exact[side] + 0.5);
    }
    if (const double excess = whole[0] + whole[1] + whole[2]; excess != 0) {
        // One side has to give: the one that leaves the gradient least wrong. Crowded lines do the least harm.
        const auto errorIfGiven = [&](size_t side) {
            const double first = whole[0] - (side == 0 ? excess : 0) - exact[0];
            const double third = whole[2] - (side == 2 ? excess : 0) - exact[2];
            const vec2 error = patch.faces[face].gradient(float(first), float(-third));
            return (error.x < 0 ? 1 : 0.3) * error.x * error.x + error.y * error.y;
        };
        whole[std::min({0, 1, 2}, [&](int left, int right) { return errorIfGiven(left) < errorIfGiven(right); })] -=
            excess;
    }
    coordinate.quantaOfCorner[face * 3 + 1] = int32_t(whole[0]);
    coordinate.quantaOfCorner[face * 3 + 2] = int32_t(-whole[2]);
}

/// For each face, the number of steps to the nearest fork, singularity or border.
std::vector<uint32_t> stepsFromCutEnds(const Patch& patch, const std::vector<uint8_t>& isOpen) {
    std::vector<uint32_t> steps(patch.faces.size(), noIndex);
    std::vector<uint32_t> queue;
    const auto reach = [&](uint32_t face, uint32_t count) {
        if (steps[face] == noIndex) {
            steps[face] = count;
            queue.push_back(face);
        }
    };
    for (uint32_t side = 0; side < patch.links.size(); ++side) {
        if (isOpen[side] == 0 || patch.nodes.singular[patch.nodes.ofCorner[side]]) {
            reach(side / 3, 0);
        }
    }
    for (size_t next = 0; next < queue.size();) {
        const uint32_t face = queue[next++];
        for (const PatchLink& link : std::span(&patch.links[face * 3], 3)) {
            if (link.side != noIndex) {
                reach(link.side / 3, steps[face] + 1);
            }
        }
    }
    std::replace(steps.begin(), steps.end(), noIndex, 0U);
    return steps;
}

void centerOnZero(const Patch& patch, const Coordinate& coordinate, std::vector<double>& values) {
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    const double middle = (*low + *high) / 2;
    const bool anchored =
        std::any_of(patch.links.begin(), patch.links.end(), [](PatchLink link) { return link.flipped; });
    const double shift = anchored ? coordinate.quantum * std::round(middle / coordinate.quantum) : middle;
    for (double& value : values) {
        value -= shift;
    }
}

} // namespace

double Coordinate::excessRise(const Patch& patch, uint32_t side) const {
    const PatchLink& link = patch.links[side];
    const double rise = at(patch, nextCorner(side)) - at(patch, side);
    const double otherRise = at(patch, link.endCorner()) - at(patch, link.startCorner());
    return rise - (link.flipped ? -otherRise : otherRise);
}

Coordinate placeCuts(const Patch& patch, const std::vector<vec2>& gradients, double quantum) {
    const std::vector<double> held = heldNodeValues(patch);
    const std::vector<float> rises = risesOf(patch, gradients);
    Coordinate coordinate{solvePhases(patch, rises, held, quantum), patch.nodes.singular,
                          std::vector<int32_t>(patch.links.size()), quantum};
    for (uint32_t node = 0; node < held.size(); ++node) {
        if (!std::isnan(held[node])) {
            coordinate.isFixed[node] = true;
        } else if (patch.nodes.singular[node]) {
            coordinate.ofNode[node] = std::round(coordinate.ofNode[node] * 2 / quantum) * quantum / 2;
        }
    }
    parallelEach(patch.freeFaces(), [&](size_t face) { roundFace(patch, face, rises, coordinate); });
    for (size_t index = 0; index < patch.heldValues.size(); ++index) {
        const size_t corner = patch.freeFaces() * 3 + index;
        coordinate.quantaOfCorner[corner] =
            int32_t(std::round((patch.heldValues[index] - coordinate.at(patch, corner)) / quantum));
    }
    return coordinate;
}

std::vector<double> unwrap(const Patch& patch, const Coordinate& coordinate) {
    std::vector<uint8_t> isOpen(patch.links.size());
    parallelEach(isOpen.size(), [&](size_t side) {
        isOpen[side] = uint8_t(patch.links[side].side != noIndex && !coordinate.forksAt(patch, uint32_t(side)));
    });
    // The flood takes the faces far from the ends of cuts first, so its fronts meet on short paths between those ends.
    const std::vector<uint32_t> steps = stepsFromCutEnds(patch, isOpen);
    std::vector<std::vector<uint32_t>> waiting(*std::max_element(steps.begin(), steps.end()) + 2);
    std::vector<size_t> served(waiting.size());
    size_t highest = 0;
    std::vector<int8_t> signs(patch.faces.size());
    std::vector<double> values(patch.links.size());
    const auto place = [&](uint32_t face, int sign, double offset) {
        signs[face] = int8_t(sign);
        for (uint32_t side = face * 3; side < face * 3 + 3; ++side) {
            values[side] = sign * coordinate.at(patch, side) + offset;
            if (const uint32_t other = patch.links[side].side; other != noIndex && signs[other / 3] == 0) {
                const size_t rank = isOpen[side] != 0 ? std::min(steps[face], steps[other / 3]) + 1 : 0;
                waiting[rank].push_back(side);
                highest = std::max(highest, rank);
            }
        }
    };
    // A held face comes first, so that the rest continue its values.
    for (auto seed = uint32_t(patch.faces.size()); seed-- > 0;) {
        if (signs[seed] == 0) {
            place(seed, 1, 0);
        }
        while (highest > 0 || served[0] < waiting[0].size()) {
            if (served[highest] == waiting[highest].size()) {
                --highest;
                continue;
            }
            const uint32_t side = waiting[highest][served[highest]++];
            if (const PatchLink& link = patch.links[side]; signs[link.side / 3] == 0) {
                const int sign = link.flipped ? -signs[side / 3] : signs[side / 3];
                const double gap = values[side] - sign * coordinate.at(patch, link.startCorner());
                place(link.side / 3, sign, coordinate.quantum * std::round(gap / coordinate.quantum));
            }
        }
    }
    if (patch.heldValues.empty()) {
        centerOnZero(patch, coordinate, values);
    }
    return values;
}

} // namespace burin
