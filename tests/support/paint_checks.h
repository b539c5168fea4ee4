#pragma once

#include "core/scene/scene.h"

namespace burin::test {

/// The angle between two directions, whatever their signs.
inline double degreesBetween(vec3 first, vec3 second) {
    const dvec3 a(first);
    const dvec3 b(second);
    return glm::degrees(std::atan2(glm::length(glm::cross(a, b)), std::abs(glm::dot(a, b))));
}

inline const MeshAsset& firstAsset(const Scene& scene) {
    return scene.meshes.begin()->second;
}

/// The direction and mask of the vertex nearest to a place in mesh space.
inline vec4 paintNear(const MeshAsset& asset, vec3 place) {
    const std::vector<vec3>& positions = asset.mesh->positions;
    const auto nearest = std::ranges::min_element(positions, {}, [&](vec3 at) { return glm::distance(at, place); });
    return asset.directions[size_t(nearest - positions.begin())];
}

} // namespace burin::test
