#pragma once

#include "core/base/math.h"

#include <vector>

namespace burin {

struct EdgeCourse {
    vec3 direction;      ///< In the plane; most of the edges are parallel or square to it.
    float agreement = 0; ///< From 0 for a circle to 1 for a rectangle.
};

/// The course of a flat outline. A round one takes `guide`, which must not lie along the normal.
EdgeCourse courseOfEdges(const std::vector<vec3>& edges, vec3 normal, vec3 guide);

} // namespace burin
