#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// A pumpkin, a shell and fruit on a draped ledge, fully modelled.
Scene stillLifeSample(const Progress& progress);

} // namespace burin
