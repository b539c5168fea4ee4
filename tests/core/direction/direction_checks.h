#pragma once

#include "core/direction/bake_directions.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

namespace burin::test {

/// From 0 to 90, since a direction and its opposite mean the same.
inline double degreesBetween(dvec3 first, dvec3 second) {
    return glm::degrees(std::atan2(glm::length(glm::cross(first, second)), std::abs(glm::dot(first, second))));
}

/// The largest angle between the directions and what is wanted at each position. Zero wants nothing.
template <class Directions>
double worstDegrees(const Mesh& mesh, const Directions& directions, const std::function<vec3(vec3)>& wanted) {
    double worst = 0;
    for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        const vec3 direction(directions[vertex]);
        if (!(std::abs(glm::length(direction) - 1) < 0.02F)) {
            return 90;
        }
        worst = std::max(worst, degreesBetween(direction, wanted(mesh.positions[vertex])));
    }
    return worst;
}

inline double worstDegrees(const MeshAsset& asset, vec3 wanted) {
    return worstDegrees(*asset.mesh, asset.directions, [&](vec3) { return wanted; });
}

inline const MeshAsset& assetOf(const Scene& scene, Id object) {
    return scene.meshes.at(scene.nodes.at(object).mesh);
}

inline Warnings bakeAll(Scene& scene, const BakeSettings& settings = {}) {
    Warnings warnings;
    bakeDirections(scene, {}, settings, {}, warnings);
    return warnings;
}

} // namespace burin::test
