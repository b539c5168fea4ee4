#pragma once

#include "core/lines/solver/coordinate.h"

namespace burin {

/// Leads each fork to the nearest other fork, singularity or border, until it is gone. This leaves steps along the way,
/// which a fit has to spread out. Held faces stay as they are.
void healForks(const Patch& patch, Coordinate& coordinate);

} // namespace burin
