#pragma once

#include "core/base/progress.h"
#include "core/mesh/fields.h"
#include "core/mesh/mesh.h"

namespace burin {

/// dot(position, direction), after Steels, with a cross coordinate of the same kind. Faces that lie across the
/// direction get other lines. Fast enough to stand in while a solve runs.
LineField classicLines(const Mesh& mesh, const DirectionField& directions);

/// The coordinates whose gradients best follow the directions. The line coordinate does not depend on `withCross`.
LineField solveLines(const Mesh& mesh, const DirectionField& directions, bool withCross, const Progress& progress = {});

/// A field from coordinates that are known already: three for each triangle.
LineField linesFromCoordinates(const Mesh& mesh, const std::vector<vec2>& cornerCoordinates, vec2 period);

} // namespace burin
