#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Adds the clips under unique names, without the keys and channels that cannot be played. Returns how many channels
/// were damaged.
size_t addSoundClips(Scene& scene, std::vector<Clip> clips);

} // namespace burin
