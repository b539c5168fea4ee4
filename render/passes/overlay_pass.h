#pragma once

#include "render/passes/geometry_pass.h"

namespace burin {

/// Reads the draw list, and the geometry buffer if anything is selected. Blends the frame's editing aids into the bound
/// framebuffer, whose depth must be that of the surfaces.
void drawOverlays(const PassContext& context, const GeometryPass& geometry);

} // namespace burin
