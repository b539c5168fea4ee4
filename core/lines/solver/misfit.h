#pragma once

#include "core/base/math.h"

#include <array>

/// What it costs, per unit of area, when a face's gradient is not the one that it wants. A wrong angle is dear. A wrong
/// density is cheap, since the renderer adds and drops lines to even it out, until it nears a factor of three.
namespace burin::misfit {

/// The cost of the density is convex, with one curvature from each knot to the next.
struct Knot {
    float density;
    float stiffness;
    float force = 0;
};

inline const std::array<Knot, 7> knots = [] {
    const float k = 0.03, w = 1;
    std::array<Knot, 7> result{
        {{0, 4 * w}, {0.42F, 0.5F * w}, {0.55F, 3 * k}, {0.75F, k}, {1, k}, {1.9F, 5 * k}, {2.5F, (float)0.6}}};
    for (size_t index = 1; index < result.size(); ++index) {
        const Knot& last = result[index - 1];
        result[index].force = last.force + last.stiffness * (result[index].density - last.density);
    }
    const float atRest = result[4].force;
    for (Knot& knot : result) {
        knot.force -= atRest;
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
inline float scaleOf(float wanted) {
    return std::max(wanted, (float)0.25);
}

/// Where lines are sparse, the same sideways gradient turns them further.
inline float angleStiffness(float density) {
    return 1 / std::clamp(density, 0.4F, 2.0F);
}

inline Tangent atGradient(vec2 gradient, float wanted) {
    const float scale = scaleOf(wanted);
    const float density = 1 + (gradient.x - wanted) / scale;
    size_t index = 0;
    for (size_t next = 1; next < knots.size(); ++next) {
        index += size_t(knots[next].density < density);
    }
    const Knot& knot = knots[index];
    const float sideways = angleStiffness(density);
    return {gradient,
            {scale * (knot.force + knot.stiffness * (density - knot.density)), sideways * gradient.y},
            {knot.stiffness, sideways}};
}

inline Tangent atForce(vec2 force, float wanted) {
    const float scale = scaleOf(wanted);
    const float relative = force.x / scale;
    size_t index = 0;
    for (size_t next = 1; next < knots.size(); ++next) {
        index += size_t(knots[next].force < relative);
    }
    const Knot& knot = knots[index];
    const float density = knot.density + (relative - knot.force) / knot.stiffness;
    const float sideways = angleStiffness(density);
    return {{wanted + (density - 1) * scale, force.y / sideways}, force, {knot.stiffness, sideways}};
}

} // namespace burin::misfit
