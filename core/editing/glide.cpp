#include "core/editing/glide.h"

namespace burin {

Camera glide(const Camera& from, const Camera& to, double t) {
    if (!(t > 0) || t >= 1) {
        return t >= 1 ? to : from;
    }
    const double eased = t * t * t * (t * (6 * t - 15) + 10);
    const auto byRatio = [eased](double first, double last) { return first * std::pow(last / first, eased); };
    Camera camera = eased < 0.5 ? from : to;
    camera.yaw = from.yaw + std::remainder(to.yaw - from.yaw, 360.0) * eased;
    camera.pitch = std::lerp(from.pitch, to.pitch, eased);
    camera.roll = from.roll + std::remainder(to.roll - from.roll, 360.0) * eased;
    camera.shift = glm::mix(from.shift, to.shift, eased);
    camera.clip = dvec2(0);
    camera.fieldOfView = std::lerp(from.fieldOfView, to.fieldOfView, eased);
    camera.zoom = byRatio(from.zoom, to.zoom);
    camera.distance = byRatio(from.distance, to.distance);

    // The target covers most of its way while the picture is wide, so it crosses the screen at an even pace.
    const double firstHeight = from.halfHeightAt(from.distance);
    const double lastHeight = to.halfHeightAt(to.distance);
    const double height = byRatio(firstHeight, lastHeight);
    const bool zooms = std::abs(lastHeight / firstHeight - 1) > 1e-3;
    camera.target =
        glm::mix(from.target, to.target, zooms ? (height - firstHeight) / (lastHeight - firstHeight) : eased);

    const double shortfall = glm::distance(from.target, to.target) / 2 - std::max(firstHeight, lastHeight);
    camera.distance *= 1 + std::max(shortfall, 0.0) / height * 4 * eased * (1 - eased);
    return camera;
}

} // namespace burin
