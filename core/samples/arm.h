#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// A rigged left arm with a hand. The clip "Flex" bends the elbow by 90° and makes a fist at 1 s; "Wave" waves.
/// Its mesh is left without directions, so it gets them from the rig.
Scene armSample(const Progress& progress = {});

} // namespace burin
