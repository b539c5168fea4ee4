#include "core/paint/footprint.h"

#include "core/paint/guide_curves.h"

namespace burin {

std::vector<SurfacePoint> spokeOf(const PaintSurface& surface, const Dab& dab, vec3 heading, float share) {
    // A dab is a ball, so over a bend the way to its rim is longer than its radius.
    constexpr int mostSteps = 14;
    constexpr float longestStep = 1.0F / 6;
    const vec3 centre = surface.positionAt(dab.point);
    std::vector<SurfacePoint> spoke{dab.point};
    for (int step = 0; step < mostSteps; ++step) {
        const vec3 place = surface.positionAt(spoke.back());
        const float left = share - glm::length(dab.brushFromMesh * (place - centre));
        if (left < 0.005F) {
            break;
        }
        const vec3 normal = surface.normalAt(spoke.back());
        heading = normalizeOr(heading - normal * glm::dot(heading, normal), heading);
        const vec3 stride = heading * (std::min(left, share * longestStep) / glm::length(dab.brushFromMesh * heading));
        spoke.push_back(surface.nearest.find(place + stride, glm::length(stride)).value_or(spoke.back()));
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

std::vector<std::vector<SurfacePoint>> rimOfReach(const PaintSurface& surface, const Guide& guide) {
    constexpr size_t segments = 32;
    constexpr int stepsAroundEnd = 12;
    if (guide.reach <= 0 || guide.points.size() < 2) {
        return {};
    }
    std::vector<vec3> points = resampled(guide, segments).points;
    std::vector<std::vector<SurfacePoint>> stretches(1);
    const auto add = [&](size_t index, float angle) {
        const Dab dab{.point = surface.nearestTo(points[index]), .brushFromMesh = mat3(1 / guide.reach)};
        const vec3 normal = surface.normalAt(dab.point);
        const vec3 along = normalizeOr(points[std::min(index + 1, segments)] - points[std::max<size_t>(index, 1) - 1],
                                       anyPerpendicular(normal));
        const SurfacePoint end = spokeOf(surface, dab, glm::angleAxis(angle, normal) * along, 1).back();
        const vec3 place = surface.positionAt(end);
        // On the inside of a bend, another part of the guide reaches farther.
        const float own = glm::distance(place, points[index]);
        if (std::ranges::all_of(points, [&](vec3 point) { return glm::distance(point, place) > 0.93F * own; })) {
            stretches.back().push_back(end);
        } else if (!stretches.back().empty()) {
            stretches.emplace_back();
        }
    };
    for (int side = 0; side < 2; ++side) {
        for (size_t index = 0; index < segments; ++index) {
            add(index, pi / 2);
        }
        for (int step = 0; step <= stepsAroundEnd; ++step) {
            add(segments, pi / 2 - pi * float(step) / stepsAroundEnd);
        }
        std::ranges::reverse(points);
    }
    return stretches;
}

} // namespace burin
