#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// Whether the material draws with any of occlusion, relief and reflected light.
bool isModelled(const Material& material);

/// The meshes whose materials call for a relief that they do not have yet.
std::vector<Id> missingRelief(const Scene& scene);
void measureMissingRelief(Scene& scene, const Progress& progress);
/// Takes over the relief of each mesh that is still the one in `measured`.
void takeRelief(Scene& scene, const Scene& measured);

} // namespace burin
