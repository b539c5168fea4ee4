#pragma once

#include "core/mesh/mesh.h"

#include <glm/gtc/type_ptr.hpp>

/// Corner `c` is corner `c % 3` of triangle `c / 3`, and side `c` runs from it to the next corner. Corners come in no
/// order that a processor could predict, so nothing here branches, as GLM's own operator[] does.
namespace burin {

constexpr uint32_t nextCorner(uint32_t corner) {
    return corner + 1 - 3 * uint32_t(corner % 3 == 2);
}

constexpr uint32_t previousCorner(uint32_t corner) {
    return corner - 1 + 3 * uint32_t(corner % 3 == 0);
}

inline uint32_t& atCorner(std::vector<uvec3>& triangles, size_t corner) {
    return glm::value_ptr(triangles[corner / 3])[corner % 3];
}

inline uint32_t atCorner(const std::vector<uvec3>& triangles, size_t corner) {
    return glm::value_ptr(triangles[corner / 3])[corner % 3];
}

inline uint32_t vertexOfCorner(const Mesh& mesh, size_t corner) {
    return atCorner(mesh.triangles, corner);
}

} // namespace burin
