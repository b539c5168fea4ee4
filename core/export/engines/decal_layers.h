#pragma once

#include "core/scene/pose.h"

namespace burin {

/// For each mesh with faces that lie on others in their plane, the layer of each triangle: 0, or as decals::layersOf
/// has it. A mesh that objects share gets the highest.
std::map<Id, std::vector<uint8_t>> decalLayersOf(const Scene& scene, const Pose& pose);

} // namespace burin
