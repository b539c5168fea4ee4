#include "core/lines/solver/solve_patch.h"

#include "core/base/parallel_loops.h"
#include "core/lines/solver/curl_removal.h"
#include "core/lines/solver/fitting.h"
#include "core/lines/solver/healing.h"
#include "core/lines/solver/misfit.h"

namespace burin {
namespace {

/// In units of misfit, of which a square period of lines that are 15° off costs 0.034.
constexpr double forkPrice = 0.5;
constexpr double cutPrice = 0.05;     // For each period of length.
constexpr size_t largePatch = 30'000; // Faces. Such a patch gets fewer rounds and attempts.
constexpr double mostCurlToHeal = 16;

struct Attempt {
    double quantum;
    bool withoutForks;
};

struct Outcome {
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
    return parallelSum(patch.freeFaces(), [&](size_t face) {
        return std::abs(patch.faces[face].area) * misfit::cost(gradientOf(face), patch.faces[face]);
    });
}

/// For one of the two sides of an edge across which lines do not meet. A long break spoils a whole face.
double costOfBreak(const Patch& patch, uint32_t side) {
    const double length = glm::length(patch.faces[side / 3].sides[side % 3]);
    return length * (0.05 + 0.03 * length);
}

double costOfForks(const Patch& patch, const Coordinate& coordinate) {
    const double size = std::max(coordinate.quantum, 0.5);
    return parallelSum(patch.links.size(), [&](size_t index) {
        const auto side = uint32_t(index);
        const bool forks = patch.links[side].side != noIndex && coordinate.forksAt(patch, side);
        return forks ? forkPrice * size * size / 2 + costOfBreak(patch, side) : 0;
    });
}

/// A cut that jumps by part of a period shows from afar.
double costOfCuts(const Patch& patch, const std::vector<double>& values) {
    const auto isWhole = [](double jump) { return std::abs(jump - std::round(jump)) < 1e-3; };
    double cost = 0;
    for (uint32_t side = 0; side < patch.links.size(); ++side) {
        const PatchLink& link = patch.links[side];
        if (link.side != noIndex && !isWhole(values[side] - values[link.startCorner()]) &&
            !isWhole(values[side] + values[link.startCorner()])) {
            cost += cutPrice * glm::length(patch.faces[side / 3].sides[side % 3]) / 2;
        }
    }
    return cost;
}

/// Best first. A large quantum keeps cuts unseen from afar, but bends lines to close loops and to pass through
/// singularities. One below a period is for loops too short for any other, such as the way around a wire.
std::vector<Attempt> attemptsFor(const Patch& patch, double area, double curl) {
    const auto singularities = double(std::count(patch.nodes.singular.begin(), patch.nodes.singular.end(), true));
    const double room = std::sqrt(area / (4 + 16 * singularities));
    const bool large = patch.faces.size() > largePatch;
    std::vector<Attempt> attempts;
    for (const double quantum : {8, 4, 2, 1}) {
        const bool fits = quantum == 1 || (quantum <= room && (!large || attempts.empty()));
        if (fits && curl < mostCurlToHeal) {
            attempts.push_back({quantum, true});
        }
    }
    attempts.push_back({1, false});
    for (const double quantum : {0.5, 0.25, 0.125}) {
        if (!large || quantum == 0.25) {
            attempts.push_back({quantum, false});
        }
    }
    return attempts;
}

/// Nothing if it cannot cost less than `limit`.
Outcome outcomeOf(const Patch& patch, const Targets& targets, Attempt attempt, double limit, FaceSystem& system,
                  const Progress& progress) {
    Coordinate coordinate = placeCuts(patch, targets.gradients, attempt.quantum);
    if (attempt.withoutForks) {
        healForks(patch, coordinate);
    }
    double cost = costOfForks(patch, coordinate);
    if (cost > limit) {
        return {};
    }
    fitCoordinate(patch, targets.gradients, 8, coordinate, system, progress);
    cost += misfitOf(patch, [&](size_t face) { return coordinate.gradient(patch, face); });
    if (cost > limit) {
        return {};
    }
    std::vector<double> values = unwrap(patch, coordinate);
    cost += attempt.quantum < 1 ? costOfCuts(patch, values) : 0;
    return cost > limit ? Outcome() : Outcome{std::move(values), cost};
}

/// The share of the free area on which the lines stray, or are far too dense or sparse.
double strayShareOf(const Patch& patch, const Coordinate& coordinate) {
    const double stray = parallelSum(patch.freeFaces(), [&](size_t face) {
        const PatchFace& layout = patch.faces[face];
        const vec2 gradient = coordinate.gradient(patch, face);
        const float density = misfit::densityOf(gradient, layout);
        const float mostSlant = 0.1F / std::sqrt(layout.weight); // 6° at full weight.
        const bool obeys = std::abs(gradient.y) < mostSlant * gradient.x && density > 0.45F && density < 2.2F;
        return obeys ? 0.0F : std::abs(layout.area) * (1 - layout.doubt / 2);
    });
    return stray / std::max(areaOf(patch), 1e-30);
}

} // namespace

HeldSolution solveHeldPatch(const Patch& patch, const Progress& progress) {
    FaceSystem system;
    const Targets targets = removeCurl(patch, 4, system, progress.part(0, 0.5F));
    // What is held only fits to within a period, so there is no choice of quantum.
    Coordinate coordinate = placeCuts(patch, targets.gradients, 1);
    healForks(patch, coordinate);
    for (uint32_t side = 0; side < patch.freeFaces() * 3; ++side) {
        if (patch.links[side].side != noIndex && coordinate.forksAt(patch, side)) {
            return {};
        }
    }
    fitCoordinate(patch, targets.gradients, 6, coordinate, system, progress.part(0.5F, 1));
    return {unwrap(patch, coordinate), strayShareOf(patch, coordinate)};
}

std::vector<double> solvePatch(const Patch& patch, const Progress& progress) {
    // The stiffness of the multipliers is that of the fit, turned and inverted, so the same coarser levels suit both.
    FaceSystem system;
    const Targets targets = removeCurl(patch, patch.faces.size() > largePatch ? 3 : 6, system, progress.part(0, 0.5F));
    const double area = areaOf(patch);
    // No attempt can do much better than the targets and the forks that they call for.
    const double ideal =
        misfitOf(patch, [&](size_t face) { return targets.gradients[face]; }) + forkPrice * targets.curl;
    const double enough = 1.3 * ideal + 1e-3 * area;
    Outcome best;
    float left = 0.5F;
    for (const Attempt attempt : attemptsFor(patch, area, targets.curl)) {
        if (best.cost < enough + (attempt.quantum < 1 ? 0.03 * area : 0)) {
            break;
        }
        // A later attempt has to be clearly better.
        Outcome outcome =
            outcomeOf(patch, targets, attempt, best.cost / 1.1, system, progress.part(1 - left, 1 - left / 2));
        if (!outcome.values.empty()) {
            best = std::move(outcome);
        }
        left /= 2;
    }
    return std::move(best.values);
}

} // namespace burin
