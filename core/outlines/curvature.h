#pragma once

#include "core/outlines/walkable_surface.h"

namespace burin {

/// How a surface curves at the scale of a pen, at each of its welded points.
struct CurvatureField {
    /// `dot(d, tensor * d)` is the curvature along `d`, positive where it is convex. Planes, their corners and the
    /// corners of long triangles have none.
    std::vector<mat3> tensors;
    std::vector<float> spacings; ///< The mean length of the sides that meet there.
};

/// What is finer than `scale` counts as noise.
CurvatureField curvatureOf(const WalkableSurface& surface, float scale);

} // namespace burin
