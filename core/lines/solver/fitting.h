#pragma once

#include "core/base/progress.h"
#include "core/lines/solver/coordinate.h"
#include "core/lines/solver/face_system.h"

namespace burin {

/// Moves the nodes to the least misfit that the coordinate's cuts and forks allow. `targets` are gradients near the
/// answer, to start from.
void fitCoordinate(const Patch& patch, const std::vector<vec2>& targets, int rounds, Coordinate& coordinate,
                   FaceSystem& system, const Progress& progress);

} // namespace burin
