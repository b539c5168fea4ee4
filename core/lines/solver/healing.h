#pragma once

#include "core/lines/solver/coordinate.h"

namespace burin {

/// Leads each fork to the nearest other fork, singularity or border, until it is gone. This leaves steps along the way,
/// which a fit has to spread out. Only for a patch without held faces.
void healForks(const Patch& patch, Coordinate& coordinate);

} // namespace burin
