#pragma once

#include "core/lines/solver/patch.h"

/// What it costs, per unit of area, when a face's gradient is not the one that it wants. A wrong angle is dear. A wrong
/// density is cheap, since the renderer adds and drops lines to even it out, until it nears a factor of three.
namespace burin::misfit {

/// The cost of the density is convex, with one curvature from each knot to the next.
struct Knot {
    float density;
    float stiffness;
    float force = 0;
    float cost = 0;

    constexpr float forceAt(float other) const { return force + stiffness * (other - density); }
    constexpr float costAt(float other) const { return cost + (force + forceAt(other)) / 2 * (other - density); }
};

constexpr std::array<Knot, 7> knots = [] {
    std::array<Knot, 7> result{
        {{0, 4}, {0.42F, 0.5F}, {0.55F, 0.12F}, {0.75F, 0.04F}, {1, 0.04F}, {1.9F, 0.2F}, {2.5F, 0.6F}}};
    constexpr size_t atRest = 4;
    for (size_t index = atRest + 1; index < result.size(); ++index) {
        result[index].force = result[index - 1].forceAt(result[index].density);
        result[index].cost = result[index - 1].costAt(result[index].density);
    }
    for (size_t index = atRest; index-- > 0;) {
        const Knot above{result[index + 1].density, result[index].stiffness, result[index + 1].force,
                         result[index + 1].cost};
        result[index].force = above.forceAt(result[index].density);
        result[index].cost = above.costAt(result[index].density);
    }
    return result;
}();

/// The cost near one gradient: its slope and its curvature, across the lines in X and along them in Y.
struct Tangent {
    vec2 gradient;
    vec2 force;
    vec2 stiffness;
};

/// Towards a pole the wanted gradient vanishes, and errors are measured against this instead.
inline float scaleOf(const PatchFace& face) {
    return std::max(face.wanted, 0.25F);
}

inline float densityOf(vec2 gradient, const PatchFace& face) {
    return 1 + (gradient.x - face.wanted) / scaleOf(face);
}

/// Where the direction is in doubt, all errors cost alike, which keeps the lines smooth.
inline float evenStiffness(const PatchFace& face) {
    return 0.3F * face.doubt;
}

/// Where lines are sparse, the same sideways gradient turns them further.
inline float angleStiffness(float density, const PatchFace& face) {
    return (1 - face.doubt) / std::clamp(density, 0.4F, 2.0F) + evenStiffness(face);
}

template <class IsBelow>
const Knot& lastKnot(const IsBelow& isBelow) {
    return knots[size_t(std::count_if(knots.begin() + 1, knots.end(), isBelow))];
}

inline float cost(vec2 gradient, const PatchFace& face) {
    const float density = densityOf(gradient, face);
    const Knot& knot = lastKnot([&](const Knot& other) { return other.density < density; });
    const float across = knot.costAt(density) + evenStiffness(face) * (density - 1) * (density - 1) / 2;
    return face.weight *
           (across * scaleOf(face) * scaleOf(face) + angleStiffness(density, face) * gradient.y * gradient.y / 2);
}

inline Tangent atGradient(vec2 gradient, const PatchFace& face) {
    const float density = densityOf(gradient, face);
    const Knot& knot = lastKnot([&](const Knot& other) { return other.density < density; });
    const float even = evenStiffness(face);
    const float sideways = angleStiffness(density, face);
    return {gradient,
            face.weight * vec2(scaleOf(face) * (knot.forceAt(density) + even * (density - 1)), sideways * gradient.y),
            face.weight * vec2(knot.stiffness + even, sideways)};
}

inline Tangent atForce(vec2 force, const PatchFace& face) {
    const float relative = force.x / (face.weight * scaleOf(face));
    const float even = evenStiffness(face);
    const auto forceOf = [&](const Knot& knot) { return knot.force + even * (knot.density - 1); };
    const Knot& knot = lastKnot([&](const Knot& other) { return forceOf(other) < relative; });
    const float density = knot.density + (relative - forceOf(knot)) / (knot.stiffness + even);
    const float sideways = angleStiffness(density, face);
    return {{face.wanted + (density - 1) * scaleOf(face), force.y / (face.weight * sideways)},
            force,
            face.weight * vec2(knot.stiffness + even, sideways)};
}

} // namespace burin::misfit
