#pragma once

#include "core/scene/scene.h"

/// What a scene's outlines call for, so that a kind which is off costs nothing.
namespace burin {

/// Whether they must know how its meshes hang together.
bool needsSheets(const Scene& scene);
/// Whether a brush has weighted any of its lines.
bool hasLineDabs(const Scene& scene);
/// The width of its boldest line that is found in the picture, as a multiple of `outline.width`.
double boldestEdge(const Scene& scene);
/// The same for the lines on its surfaces.
double boldestSurfaceLine(const Scene& scene);

} // namespace burin
