#include "core/lines/solver/solve_patch.h"

#include "core/lines/solver/curl_removal.h"
#include "core/lines/solver/fitting.h"
#include "core/lines/solver/misfit.h"

namespace burin {
namespace {

// Prices are in units of misfit: one square period of lines that are 15° off costs 0.034.
const double forkPrice = 0.5;
constexpr size_t largePatch = 30'000;

struct Candidate {
    std::vector<double> values;
    double cost = std::numeric_limits<double>::infinity();
};

double areaOf(const Patch& patch) {
    double area = 0;
    for (size_t face = 0; face < patch.freeFaces(); ++face) {
        area += std::abs(patch.faces[face].area);
    }
    return area;
}

template <class GradientOf>
double misfitOf(const Patch& patch, const GradientOf& gradientOf) {
    double sum = 0;
    for (size_t face = 0; face < patch.freeFaces(); ++face) {
        sum += std::abs(patch.faces[face].area) * misfit::cost(gradientOf(face), patch.faces[face]);
    }
    return sum;
}

/// Of lines that do not meet along a side. A long break spoils a whole face.
double costOfBreak(const Patch& patch, uint32_t side) {
    const double length = glm::length(patch.faces[side / 3].sides[side % 3]);
    return length * (0.1 + 0.08 * length);
}

double costOfForks(const Patch& patch, const Coordinate& coordinate) {
    double cost = 0;
    for (uint32_t side = 0; side < patch.freeFaces() * 3; ++side) {
        if (patch.links[side].side != noIndex && coordinate.forksAt(patch, side)) {
            const double size = std::max(coordinate.quantum, 0.5);
            cost += (forkPrice * size * size + costOfBreak(patch, side)) / 2;
        }
    }
    return cost;
}

/// A cut that jumps by part of a period shows as a break.
double costOfCuts(const Patch& patch, const std::vector<double>& values) {
    const auto isWhole = [](double jump) { return std::abs(jump - std::round(jump)) < 1e-3; };
    double cost = 0;
    for (uint32_t side = 0; side < patch.links.size(); ++side) {
        const PatchLink& link = patch.links[side];
        if (link.side != noIndex && !isWhole(values[side] - values[link.startCorner()]) &&
            !isWhole(values[side] + values[link.startCorner()])) {
            cost += costOfBreak(patch, side) / 2;
        }
    }
    return cost;
}

/// The jumps to try, largest first. A large one keeps cuts unseen from afar and forks away, but bends lines to close
/// its loops. One below a period is for loops too short for any other, such as the way around a wire.
std::vector<double> quantaFor(const Patch& patch, double area) {
    if (!patch.heldValues.empty()) {
        return {1};
    }
    std::vector<double> quanta{8, 4, 2, 1, 0.5, 0.25, 0.125};
    if (patch.faces.size() > largePatch) {
        quanta = {4, 1, 0.25};
    }
    std::erase_if(quanta, [&](double quantum) { return quantum > 1 && quantum * quantum * 4 > area; });
    return quanta;
}

} // namespace

std::vector<double> solvePatch(const Patch& patch, Effort effort, const Progress& progress) {
    const bool quick = effort == Effort::Quick;
    const Targets targets =
        removeCurl(patch, quick ? 2 : (patch.faces.size() > largePatch ? 4 : 6), progress.part(0, 0.5F));
    const double area = areaOf(patch);
    // No quantum can do much better than the targets and the forks that they call for.
    const double ideal =
        misfitOf(patch, [&](size_t face) { return targets.gradients[face]; }) + forkPrice * targets.curl;
    const double enough = 1.3 * ideal + 1e-3 * area;
    const std::vector<double> quanta = quantaFor(patch, area);
    Candidate best;
    for (size_t index = 0; index < quanta.size() && best.cost > enough; ++index) {
        const double quantum = quanta[index];
        if (quantum < 1 && best.cost < enough + 0.03 * area) {
            break;
        }
        Coordinate coordinate = placeCuts(patch, targets.gradients, quantum);
        const double forks = costOfForks(patch, coordinate);
        if (forks > best.cost || (quantum > 1 && forks > enough)) {
            continue;
        }
        const float done = 1 - std::exp2(-float(index + 1));
        fitCoordinate(patch, targets.gradients, quick ? 3 : 8, coordinate, progress.part(done, (done + 1) / 2));
        double cost = forks + misfitOf(patch, [&](size_t face) { return coordinate.gradient(patch, face); });
        // A smaller quantum has to be clearly better.
        const double toBeat = best.cost / 1.1;
        if (cost < toBeat || best.values.empty()) {
            std::vector<double> values = unwrap(patch, coordinate);
            cost += quantum < 1 ? costOfCuts(patch, values) : 0;
            if (cost < toBeat || best.values.empty()) {
                best = {std::move(values), cost};
            }
        }
    }
    return std::move(best.values);
}

} // namespace burin
