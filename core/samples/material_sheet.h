#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// The built-in materials, each on a labelled swatch.
Scene materialSheetSample(const Progress& progress);

} // namespace burin
