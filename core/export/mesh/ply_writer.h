#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// The shown objects as one binary mesh in world space, with 8-bit colours. Its Errors name no file.
QByteArray encodePly(const Scene& scene, Axes axes, const Progress& progress);

} // namespace burin
