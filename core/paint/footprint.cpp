#include "core/paint/footprint.h"

namespace burin {

std::vector<SurfacePoint> spokeOf(const PaintSurface& surface, const Dab& dab, vec3 heading, float share) {
    constexpr int steps = 6;
    std::vector<SurfacePoint> spoke{dab.point};
    for (int step = 0; step < steps; ++step) {
        const vec3 normal = surface.normalAt(spoke.back());
        heading = normalizeOr(heading - normal * glm::dot(heading, normal), heading);
        const vec3 stride = heading * (share / steps / glm::length(dab.brushFromMesh * heading));
        spoke.push_back(surface.nearest.find(surface.positionAt(spoke.back()) + stride, glm::length(stride))
                            .value_or(spoke.back()));
    }
    return spoke;
}

std::vector<SurfacePoint> rimOf(const PaintSurface& surface, const Dab& dab, float share) {
    constexpr int spokes = 40;
    // The spokes are spread evenly as the viewer sees them, not as a stretched mesh has them.
    const mat3 meshFromBrush = glm::inverse(dab.brushFromMesh);
    const vec3 normal = normalizeOr(surface.normalAt(dab.point) * meshFromBrush, {0, 1, 0});
    const vec3 first = anyPerpendicular(normal);
    std::vector<SurfacePoint> rim;
    for (int spoke = 0; spoke < spokes; ++spoke) {
        const vec3 heading = glm::angleAxis(tau * float(spoke) / spokes, normal) * first;
        rim.push_back(spokeOf(surface, dab, normalizeOr(meshFromBrush * heading, first), share).back());
    }
    rim.push_back(rim.front());
    return rim;
}

} // namespace burin
