#pragma once

#include "core/outlines/surface_lines.h"
#include "core/outlines/walkable_surface.h"

namespace burin {

/// Joins sides of triangles, one for each edge, into lines that end where they branch.
std::vector<SurfaceLine> chainsOfSides(const WalkableSurface& surface, const std::vector<uint32_t>& sides);

/// Where a mesh whose vertices lie at `positions` turns away from an eye there, or from a direction if its W is 0.
/// The lines run through the triangles, where the smooth `normals` are square to the view.
std::vector<SurfaceLine> contoursOf(const WalkableSurface& surface, const std::vector<vec3>& positions,
                                    const std::vector<vec3>& normals, vec4 eye);

} // namespace burin
