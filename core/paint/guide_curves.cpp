#include "core/paint/guide_curves.h"

namespace burin {

float lengthOf(const Guide& guide) {
    float length = 0;
    for (size_t index = 1; index < guide.points.size(); ++index) {
        length += glm::distance(guide.points[index - 1], guide.points[index]);
    }
    return length;
}

Guide resampled(const Guide& guide, size_t segments) {
    const std::vector<vec3>& points = guide.points;
    if (points.size() < 2) {
        return guide;
    }
    const float step = lengthOf(guide) / float(segments);
    Guide result{{points.front()}, guide.reach};
    float passed = 0;
    for (size_t index = 1; index < points.size(); ++index) {
        const float length = glm::distance(points[index - 1], points[index]);
        while (result.points.size() < segments && step * float(result.points.size()) < passed + length) {
            const float share = (step * float(result.points.size()) - passed) / length;
            result.points.push_back(glm::mix(points[index - 1], points[index], share));
        }
        passed += length;
    }
    result.points.resize(segments + 1, points.back());
    return result;
}

bool resembles(const Guide& first, const Guide& second) {
    constexpr size_t segments = 8;
    const std::vector<vec3> own = resampled(first, segments).points;
    const std::vector<vec3> other = resampled(second, segments).points;
    const auto isNear = [tolerance = lengthOf(first) * 0.08F](vec3 a, vec3 b) {
        return glm::distance(a, b) <= tolerance;
    };
    return std::ranges::equal(own, other, isNear) ||
           std::equal(own.begin(), own.end(), other.rbegin(), other.rend(), isNear);
}

Guide tidied(const PaintSurface& surface, const Guide& guide) {
    const double wanted = lengthOf(guide) / (surface.bounds.diagonal() * 0.01);
    const std::vector<vec3> even = resampled(guide, wanted > 24 ? size_t(std::min(wanted, 200.0)) : 24).points;
    Guide result{.reach = guide.reach};
    for (size_t index = 0; index < even.size(); ++index) {
        const bool isEnd = index == 0 || index + 1 == even.size();
        const vec3 smooth = isEnd ? even[index] : (even[index - 1] + even[index] * 2.0F + even[index + 1]) / 4.0F;
        result.points.push_back(surface.positionAt(surface.nearestTo(smooth)));
    }
    return result;
}

Guide bent(const PaintSurface& surface, const Guide& guide, size_t point, vec3 target) {
    // Short steps let the curve slide over the surface, where one long one could drop it on the far side.
    constexpr int steps = 6;
    const auto count = float(guide.points.size());
    const float reach = std::max(float(point), count - 1 - float(point)) + 1;
    Guide result = guide;
    for (int step = 0; step < steps; ++step) {
        const vec3 stride = (target - result.points[point]) / float(steps - step);
        for (size_t index = 0; index < result.points.size(); ++index) {
            const float away = std::abs(float(index) - float(point)) / reach;
            const vec3 moved = result.points[index] + stride * (1 - glm::smoothstep(0.0F, 1.0F, away));
            result.points[index] = surface.positionAt(surface.nearestTo(moved));
        }
    }
    return tidied(surface, result);
}

} // namespace burin
