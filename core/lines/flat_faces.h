#pragma once

#include "core/lines/face_directions.h"

namespace burin {

/// Shifts and slightly stretches the lines of each face with a substitute axis, so that they run on over the rounded
/// edges that are parallel to them, as on a bevelled box.
void joinFlatFaces(const Mesh& mesh, const Adjacency& adjacency, const std::vector<FaceAxes>& substitutes, float period,
                   std::vector<vec2>& cornerCoordinates);

} // namespace burin
