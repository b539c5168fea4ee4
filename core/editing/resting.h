#pragma once

#include "core/base/progress.h"
#include "core/picking/scene_picker.h"

namespace burin {

/// Lets each node fall straight down, the lowest first, until it touches another object or, failing that, the ground
/// at Y = 0. One that has sunk into a surface by less than half its height rises out of it.
void dropOntoSurface(Scene& scene, const std::vector<Id>& nodes, const Moment& moment = {},
                     const Progress& progress = {});

} // namespace burin
