#pragma once

#include "core/scene/mesh_asset.h"

namespace burin {

/// Of the radius. shaders/surface/line_weight.glsl has it too.
constexpr float solidShareOfDab = 0.6F;

/// How fully a dab sets the weight at a place: 1 near its centre, falling to 0 at its radius.
inline float coverOf(const LineDab& dab, vec3 restPosition) {

    return 1 - glm::smoothstep(solidShareOfDab * dab.radius, dab.radius, glm::distance(dab.center, restPosition));
}

/// What multiplies the width of found lines at a place in mesh space and bind pose: 1 where nothing is painted.
inline float lineWeightAt(const MeshAsset& asset, vec3 restPosition) {
    float weight = 1;
    for (const LineDab& dab : asset.lineDabs) {
        weight = glm::mix(weight, dab.weight, coverOf(dab, restPosition));
    }
    return weight;
}

} // namespace burin
