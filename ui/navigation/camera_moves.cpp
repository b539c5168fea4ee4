#include "ui/navigation/camera_moves.h"

namespace burin {

Camera orbited(Camera camera, dvec2 offset) {
    constexpr double degreesPerPixel = 0.35;
    camera.roll = 0;
    camera.clip = dvec2(0);
    camera.yaw = wrappedDegrees(camera.yaw - offset.x * degreesPerPixel);
    camera.pitch = std::clamp(camera.pitch + offset.y * degreesPerPixel, -90.0, 90.0);
    return camera;
}

Camera panned(Camera camera, dvec2 offset, double viewHeight) {
    const double metresPerPixel = 2 * camera.halfHeightAt(camera.distance) / viewHeight;
    camera.target += camera.axes() * dvec3(-offset.x, offset.y, 0) * metresPerPixel;
    return camera;
}

Camera zoomedTowards(Camera camera, dvec3 point, double factor) {
    // Nearer than this, the digits of the target's place run out.
    const double nearest = std::max(glm::length(camera.target) * 1e-11, 1e-12);
    const double distance = std::clamp(camera.distance / factor, nearest, 1e15);
    camera.target = point + (camera.target - point) * (distance / camera.distance);
    camera.distance = distance;
    camera.clip = dvec2(0);
    return camera;
}

Camera refocused(Camera camera, dvec3 point) {
    const dvec3 back = camera.axes()[2];
    const double nearer = glm::dot(point - camera.target, back);
    if (camera.orthographic || nearer < camera.distance) {
        camera.target += back * nearer;
        camera.distance -= camera.orthographic ? 0 : nearer;
    }
    return camera;
}

double wrappedDegrees(double degrees) {
    return std::remainder(degrees, 360.0);
}

} // namespace burin
