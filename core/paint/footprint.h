#pragma once

#include "core/paint/brush.h"
#include "core/paint/paint_surface.h"

namespace burin {

/// The way along the surface from a dab's centre towards `heading`, in mesh space, for a share of its radius.
std::vector<SurfacePoint> spokeOf(const PaintSurface& surface, const Dab& dab, vec3 heading, float share);

/// The closed curve on the surface at a share of a dab's radius.
std::vector<SurfacePoint> rimOf(const PaintSurface& surface, const Dab& dab, float share);

/// The stretches of the curve on the surface at which a guide's reach ends.
std::vector<std::vector<SurfacePoint>> rimOfReach(const PaintSurface& surface, const Guide& guide);

} // namespace burin
