#pragma once

#include "core/base/progress.h"
#include "core/lines/solver/coordinate.h"

namespace burin {

/// Moves the nodes to the least misfit that the coordinate's cuts and forks allow. `targets` are gradients near the
/// answer, to start from.
void fitCoordinate(const Patch& patch, const std::vector<vec2>& targets, int rounds, Coordinate& coordinate,
                   const Progress& progress);

} // namespace burin
