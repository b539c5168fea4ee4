#pragma once

#include "core/lines/line_surface.h"

#include <map>

namespace burin {

/// LineCorner::overlap for the corners of one triangle.
using Overlaps = std::array<vec3, 3>;

/// A fork ends a whole period of lines in one point, which from close up is a knot. This lays straight lines over each,
/// by triangle, so that the lines which end there taper out one by one around it.
/// `values` are the patch's solved coordinate, and `triangles` its faces in the mesh.
std::map<uint32_t, Overlaps> overlapsOverForks(const LineSurface& surface, std::span<const uint32_t> triangles,
                                               const Patch& patch, const std::vector<double>& values);

} // namespace burin
