#pragma once

#include "core/base/progress.h"
#include "core/mesh/mesh.h"
#include "core/samples/arm_anatomy.h"

namespace burin::arm {

constexpr float metresPerMillimetre = 0.001F;

/// The skin of the anatomy, in metres, closed and weighted to its joints.
Mesh buildSkin(const Anatomy& anatomy, const Progress& progress);

} // namespace burin::arm
