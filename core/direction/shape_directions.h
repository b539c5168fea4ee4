#pragma once

#include "core/base/progress.h"
#include "core/mesh/mesh.h"

namespace burin {

/// A unit direction for each vertex, from the form alone: along limbs and tubes, calm over broad areas, and parallel to
/// the edges of flat and machined parts. `detail` runs from 0 to 1. `up`, in mesh space, settles what the form leaves
/// open.
std::vector<vec3> directionsFromShape(const Mesh& mesh, float detail, vec3 up = {0, 1, 0},
                                      const Progress& progress = {});

} // namespace burin
