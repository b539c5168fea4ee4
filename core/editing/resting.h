#pragma once

#include "core/base/progress.h"
#include "core/picking/scene_picker.h"

namespace burin {

/// Lets each node fall straight down, the lowest first, until it touches another object or, failing that, the ground
/// at Y = 0. One that has sunk into a surface by less than half its height rises out of it.
void dropOntoSurface(Scene& scene, const std::vector<Id>& nodes, const Moment& moment = {},
                     const Progress& progress = {});

/// Stands a new node where a ray from the camera points: on the surface there, in front of a wall, or on the ground.
/// If it would be a speck or fill the view, it is scaled by a power of ten. `others` sees the scene without the node.
void standInView(Scene& scene, Id node, const ScenePicker& others, const Camera& camera, const Ray& ray);

} // namespace burin
