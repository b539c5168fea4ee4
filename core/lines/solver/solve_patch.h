#pragma once

#include "core/base/progress.h"
#include "core/lines/solver/patch.h"

namespace burin {

enum class Effort { Quick, Thorough };

/// The coordinate at each corner of the patch, in periods.
std::vector<double> solvePatch(const Patch& patch, Effort effort, const Progress& progress);

} // namespace burin
