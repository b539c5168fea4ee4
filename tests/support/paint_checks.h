#pragma once

#include "core/mesh/nearest_surface.h"
#include "core/mesh/vertex_blend.h"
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

inline SurfacePoint pointNear(const Mesh& mesh, vec3 place) {
    return NearestSurface(mesh).find(place, std::numeric_limits<float>::infinity()).value_or(SurfacePoint());
}

/// The direction and mask of the surface nearest to a place in mesh space.
inline vec4 paintNear(const MeshAsset& asset, vec3 place) {
    const SurfacePoint point = pointNear(*asset.mesh, place);
    const uvec3 corners = asset.mesh->triangles[point.triangle];
    const vec4 first = asset.directions[corners.x];
    const bool isEven = asset.directions[corners.y] == first && asset.directions[corners.z] == first;
    return isEven ? first : blendedDirection(asset.directions, {corners, point.barycentric});
}

} // namespace burin::test
