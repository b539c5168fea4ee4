#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>

namespace burin {

// Meshes are in floats. Whatever places them in the world is in doubles, so distance from the origin costs nothing.
using glm::dmat3, glm::dmat4, glm::dquat, glm::dvec2, glm::dvec3, glm::dvec4;
using glm::ivec2, glm::mat3, glm::mat4, glm::uvec3, glm::vec2, glm::vec3, glm::vec4;

constexpr float pi = std::numbers::pi_v<float>;
constexpr float tau = 2 * pi;

inline vec3 normalizeOr(vec3 vector, vec3 fallback) {
    if (const float squared = glm::dot(vector, vector); squared > 1e-30F && squared < 1e30F) {
        return vector / std::sqrt(squared);
    }
    // The square of a very short or long one needs more room.
    const dvec3 wide(vector);
    const double length = glm::length(wide);
    return length > 0 && std::isfinite(length) ? vec3(wide / length) : fallback;
}

/// `direction` or its opposite, whichever agrees with `reference`. Both mean the same lines.
inline vec3 alignedWith(vec3 direction, vec3 reference) {
    return glm::dot(direction, reference) < 0 ? -direction : direction;
}

inline vec3 anyPerpendicular(vec3 unit) {
    return glm::normalize(glm::cross(unit, std::abs(unit.y) < 0.9F ? vec3(0, 1, 0) : vec3(1, 0, 0)));
}

inline dvec3 transformPoint(const dmat4& matrix, dvec3 point) {
    return {matrix * dvec4(point, 1)};
}

struct Bounds {
    dvec3 min{std::numeric_limits<double>::infinity()};
    dvec3 max{-std::numeric_limits<double>::infinity()};

    bool empty() const { return min.x > max.x; }
    dvec3 center() const { return empty() ? dvec3(0) : (min + max) / 2.0; }
    dvec3 size() const { return empty() ? dvec3(0) : max - min; }
    double diagonal() const { return glm::length(size()); }
    /// One of the eight corners; bit 0 picks X, bit 1 Y and bit 2 Z.
    dvec3 corner(int index) const {
        return {(index & 1) != 0 ? max.x : min.x, (index & 2) != 0 ? max.y : min.y, (index & 4) != 0 ? max.z : min.z};
    }
    void add(dvec3 point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    void add(const Bounds& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
    Bounds transformed(const dmat4& matrix) const {
        Bounds result;
        for (int index = 0; index < 8 && !empty(); ++index) {
            result.add(transformPoint(matrix, corner(index)));
        }
        return result;
    }
    bool operator==(const Bounds&) const = default;
};

} // namespace burin
