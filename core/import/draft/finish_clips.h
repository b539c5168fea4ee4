#pragma once

#include "core/scene/scene.h"

namespace burin {

/// False for NaN, and where the product of two would overflow a float.
inline bool isSoundNumber(double number) {
    return std::abs(number) < 1e17;
}

/// Adds the clips under unique names, without the keys and channels that cannot be played. Returns how many channels
/// were damaged.
size_t addSoundClips(Scene& scene, std::vector<Clip> clips);

} // namespace burin
