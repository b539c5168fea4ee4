#pragma once

#include "core/base/math.h"

#include <vector>

namespace burin {

/// Pixel sizes hold at this picture height and scale with it.
constexpr double referenceHeight = 1080;

struct Ray {
    dvec3 origin;
    dvec3 direction; ///< Unit length.
};

/// The unit vector at an azimuth and elevation in degrees: 0, 0 is +Z; 90, 0 is +X; 0, 90 is +Y.
dvec3 directionAt(double azimuth, double elevation);

/// Orbits a target. Pixels count from the top left corner of a picture of the given size.
struct Camera {
    dvec3 target{0};
    double distance = 5;
    double yaw = 30;
    double pitch = 15;
    double fieldOfView = 28; ///< Vertical, in degrees, at zoom 1.
    double zoom = 1;         ///< Magnifies like a lens, without moving.
    bool orthographic = false;
    double roll = 0; ///< Degrees by which it is turned anticlockwise about its line of sight.
    dvec2 shift{0};  ///< Of the picture's middle from that line, right and up, in picture heights at zoom 1.
    dvec2 clip{0};   ///< Nothing nearer than X or farther than Y is drawn; 0 sets no limit.

    dvec3 eye() const;
    /// The columns are right, up and towards the viewer.
    dmat3 axes() const;
    dmat4 viewFromWorld() const;
    /// Half the height of what is seen at a distance in front of the eye.
    double halfHeightAt(double depth) const;
    /// How far the shift moves a picture of this height, in pixels to the right and up.
    dvec2 shiftInPixels(double height) const { return shift * zoom * height; }
    dmat4 clipFromView(double aspect, double nearDepth, double farDepth) const;

    Ray rayThrough(dvec2 pixel, dvec2 size) const;
    /// The pixel, and in Z the distance in front of the eye.
    dvec3 project(dvec3 point, dvec2 size) const;

    bool operator==(const Camera&) const = default;
};

/// `camera` at zoom 1, moved without turning so that the points fill the picture but for a margin.
Camera framed(Camera camera, const std::vector<dvec3>& points, double aspect);

} // namespace burin
