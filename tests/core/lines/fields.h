#pragma once

#include "core/mesh/fields.h"
#include "core/mesh/mesh.h"

#include <functional>

namespace burin::test {

inline DirectionField fieldOn(const Mesh& mesh, const std::function<vec3(vec3 position)>& direction) {
    std::vector<vec4> values(mesh.positions.size());
    std::transform(mesh.positions.begin(), mesh.positions.end(), values.begin(),
                   [&](vec3 position) { return vec4(normalizeOr(direction(position), {0, 1, 0}), 1); });
    return DirectionField(values);
}

inline DirectionField constantField(const Mesh& mesh, vec3 direction = {0, 1, 0}) {
    return fieldOn(mesh, [&](vec3) { return direction; });
}

/// Along a torus about Y.
inline vec3 aroundY(vec3 position) {
    return {position.z, 0, -position.x};
}

inline bool isFinite(const LineField& lines) {
    return std::ranges::all_of(lines.triangles.toVector(), [](const LineTriangle& triangle) {
        return std::ranges::all_of(triangle, [](const LineCorner& corner) {
            return std::isfinite(glm::length(corner.coordinates) +
                                 glm::length(corner.lineGradient + corner.crossGradient));
        });
    });
}

} // namespace burin::test
