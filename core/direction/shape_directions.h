#pragma once

#include "core/base/progress.h"
#include "core/mesh/mesh.h"

namespace burin {

/// How a mesh stands, as unit vectors in its own space. This settles what its form leaves open.
struct Upright {
    vec3 up{0, 1, 0};
    vec3 front{0, 0, 1};
};

/// A unit direction for each vertex, from the form alone: along limbs and tubes, calm over broad areas, and parallel to
/// the edges of flat and machined parts. `detail` runs from 0 to 1.
std::vector<vec3> directionsFromShape(const Mesh& mesh, float detail, const Upright& upright = {},
                                      const Progress& progress = {});

} // namespace burin
