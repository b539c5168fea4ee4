#include "core/scene/camera.h"

namespace burin {

dvec3 directionAt(double azimuth, double elevation) {
    const double around = glm::radians(azimuth);
    const double up = glm::radians(elevation);
    return {std::sin(around) * std::cos(up), std::sin(up), std::cos(around) * std::cos(up)};
}

dvec3 Camera::eye() const {
    return target + directionAt(yaw, pitch) * distance;
}

dmat3 Camera::axes() const {
    const dvec3 back = directionAt(yaw, pitch);
    const dvec3 right = directionAt(yaw + 90, 0);
    const dvec3 up = glm::cross(back, right);
    const double cosine = std::cos(glm::radians(roll));
    const double sine = std::sin(glm::radians(roll));
    return {right * cosine + up * sine, up * cosine - right * sine, back};
}

dmat4 Camera::viewFromWorld() const {
    return glm::translate(dmat4(glm::transpose(axes())), -eye());
}

double Camera::halfHeightAt(double depth) const {
    return (orthographic ? distance : depth) * std::tan(glm::radians(fieldOfView) / 2) / zoom;
}

dmat4 Camera::clipFromView(double aspect, double nearDepth, double farDepth) const {
    const double top = halfHeightAt(nearDepth);
    const dvec2 low = shiftInPixels(2 * top) - dvec2(top * aspect, top);
    const dvec2 high = shiftInPixels(2 * top) + dvec2(top * aspect, top);
    return orthographic ? glm::ortho(low.x, high.x, low.y, high.y, nearDepth, farDepth)
                        : glm::frustum(low.x, high.x, low.y, high.y, nearDepth, farDepth);
}

Ray Camera::rayThrough(dvec2 pixel, dvec2 size) const {
    const dvec2 offset =
        (pixel - size / 2.0 + shiftInPixels(size.y) * dvec2(1, -1)) * (2 * halfHeightAt(distance) / size.y);
    const dvec3 sideways = axes() * dvec3(offset.x, -offset.y, 0);
    if (orthographic) {
        return {eye() + sideways, -axes()[2]};
    }
    return {eye(), glm::normalize(sideways - axes()[2] * distance)};
}

dvec3 Camera::project(dvec3 point, dvec2 size) const {
    const dvec3 inView = (point - eye()) * axes();
    const double pixelsPerMetre = size.y / (2 * halfHeightAt(-inView.z));
    return {size / 2.0 + (dvec2(inView) * pixelsPerMetre - shiftInPixels(size.y)) * dvec2(1, -1), -inView.z};
}

Camera framed(Camera camera, const std::vector<dvec3>& points, double aspect) {
    constexpr double fill = 0.88;
    camera.zoom = 1;
    camera.roll = 0;
    camera.shift = camera.clip = dvec2(0);
    if (points.empty()) {
        return camera;
    }
    const dmat3 axes = camera.axes();
    const dvec2 slope = dvec2(aspect, 1) * std::tan(glm::radians(camera.fieldOfView) / 2) * fill;
    const dvec2 spread = camera.orthographic ? dvec2(0) : slope;

    // Slides the four side planes of the view inwards until each touches a point.
    Bounds box;
    dvec2 low(std::numeric_limits<double>::infinity());
    dvec2 high = -low;
    for (const dvec3& point : points) {
        const dvec3 inView = (point - points.front()) * axes;
        box.add(inView);
        low = glm::min(low, dvec2(inView) - spread * inView.z);
        high = glm::max(high, dvec2(inView) + spread * inView.z);
    }
    const dvec2 needed = (high - low) / (2.0 * slope);
    const double middle = box.center().z;
    const double fitted = std::max(needed.x, needed.y) - (camera.orthographic ? 0 : middle);
    camera.target = points.front() + axes * dvec3((low + high) / 2.0, middle);
    camera.distance = box.diagonal() > 0 ? std::max(fitted, camera.orthographic ? 0 : box.size().z * 0.6) : 1;
    camera.distance = std::max(camera.distance, box.diagonal() * 1e-3);
    return camera;
}

} // namespace burin
