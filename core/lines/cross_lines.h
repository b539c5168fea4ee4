#pragma once

#include "core/base/progress.h"
#include "core/mesh/fields.h"
#include "core/mesh/mesh.h"

namespace burin {

/// `lines` with a cross coordinate. Their line coordinate stays as it is, to the last bit. Where `directions` differ
/// from `unpainted`, the cross coordinate turns as sharply as it would have under the brush.
LineField withCrossCoordinate(const LineField& lines, const MeshRef& mesh, const DirectionField& directions,
                              const DirectionField& unpainted, const Progress& progress = {});

} // namespace burin
