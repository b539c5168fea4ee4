#pragma once

#include "render/passes/geometry_pass.h"

namespace burin {

/// The radius in pixels of the boldest outline that the frame can show; 0 if it shows none.
double outlineRadius(const Scene& scene, const Frame& frame);
/// The same for the lines that are found in the picture.
double edgeRadius(const Scene& scene, const Frame& frame);
/// How many pixels the pen may stray from its line.
double penSway(const Scene& scene, const Frame& frame);
/// The standard deviation in pixels of the window in which lines count as crowded; 0 if none are thinned.
double crowdingDeviation(const Scene& scene, const Frame& frame);
/// From how many pixels away the scene can change the outlines at a pixel.
double outlineReach(const Scene& scene, const Frame& frame);

/// What shaders/outline/pen.glsl needs, with the geometry buffer and the shading that it reads.
QStringList penDefines(const ParamSet& look, const GeometryPass& geometry);
void applyPen(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
              const gl::Program& program);

} // namespace burin
