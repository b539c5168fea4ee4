#pragma once

#include "core/paint/paint_surface.h"

namespace burin {

float lengthOf(const Guide& guide);

/// The same curve through evenly spaced points, which are `segments` + 1 in number.
Guide resampled(const Guide& guide, size_t segments);

/// Whether two guides run about the same course, in either direction.
bool resembles(const Guide& first, const Guide& second);

/// A guide through points that were drawn or dragged: smooth, evenly spaced and on the surface.
Guide tidied(const PaintSurface& surface, const Guide& guide);

/// The guide with one of its points moved to `target`. Those around it follow, the nearer the more.
Guide bent(const PaintSurface& surface, const Guide& guide, size_t point, vec3 target);

} // namespace burin
