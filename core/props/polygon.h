#pragma once

#include "core/props/spline.h"

namespace burin::props {

/// Triangles that fill an anticlockwise polygon. One that crosses itself is still covered, though not exactly.
std::vector<uvec3> fillPolygon(const Path& polygon);

/// For each point of an anticlockwise polygon, the way to its place on a polygon `distance` further in. Where the
/// shape is too narrow for that, the way is shorter, so the inner polygon does not cross itself.
std::vector<vec2> insetOffsets(const Path& polygon, float distance);

} // namespace burin::props
