#pragma once

#include "core/base/progress.h"
#include "core/mesh/fields.h"
#include "core/mesh/mesh.h"

namespace burin {

/// `lines` with a cross coordinate. Their line coordinate stays as it is, to the last bit.
LineField withCrossCoordinate(const LineField& lines, const MeshRef& mesh, const DirectionField& directions,
                              const Progress& progress = {});

} // namespace burin
