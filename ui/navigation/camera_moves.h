#pragma once

#include "core/scene/camera.h"

/// The moves of the viewport's camera. Offsets are in pixels, right and down.
namespace burin {

Camera orbited(Camera camera, dvec2 offset);
/// The target keeps pace with the pointer.
Camera panned(Camera camera, dvec2 offset, double viewHeight);
/// Moves `factor` times closer to a point, which keeps its place in the picture.
Camera zoomedTowards(Camera camera, dvec3 point, double factor);
/// The same picture, but orbiting about the point straight ahead that is as far off as `point`.
/// An orthographic camera's distance is its scale, so that one only slides along its axis.
Camera refocused(Camera camera, dvec3 point);

/// An angle in degrees, brought within ±180.
double wrappedDegrees(double degrees);

} // namespace burin
