#pragma once

#include "core/params/param_set.h"
#include "core/scene/camera.h"

namespace burin {

struct Light {
    bool isPoint = false;
    dvec3 place{0}; ///< The position of a point light, or the unit direction towards any other.
    double intensity = 1;
    double range = 0;
    bool castsShadows = false;
    bool operator==(const Light&) const = default;
};

/// The lights that are on, in world space.
std::vector<Light> lightsOf(const ParamSet& look, const Camera& camera);

} // namespace burin
