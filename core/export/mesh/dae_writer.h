#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// The shown objects as COLLADA 1.4.1, with their nodes, skins and clips. Its Errors name no file.
QByteArray encodeDae(const Scene& scene, Axes axes, const Progress& progress);

} // namespace burin
