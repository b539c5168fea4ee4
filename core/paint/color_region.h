#pragma once

#include "core/cutting/workpiece.h"

namespace burin {

/// Chooses the open faces where the model's own colour lies within `tolerance`, from 0 to 1, of that at a point of the
/// source, and cuts them along smooth curves.
void chooseColor(Workpiece& piece, const SurfacePoint& sample, float tolerance, const Progress& progress = {});

} // namespace burin
