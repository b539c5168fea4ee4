#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// Gives each mesh what its materials call for and it lacks: lines and relief.
void prepareDrawing(Scene& scene, const Progress& progress);

} // namespace burin
