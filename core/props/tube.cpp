#include "core/props/shapes.h"

#include <glm/gtx/quaternion.hpp>

namespace burin::props {
namespace {

struct TubeRing {
    vec3 centre;
    vec3 forward;
    vec3 side;
    float radius = 0;
    float lean = 0;     ///< How far the normal tips forwards, in radians.
    float distance = 0; ///< Along the surface.
};

/// Rings whose frames twist as little as they can. A closed tube repeats its first ring last.
std::vector<TubeRing> ringsAlong(const std::vector<vec4>& samples, bool closed) {
    const size_t count = samples.size();
    std::vector<TubeRing> rings;
    for (size_t step = 0; step < count + (closed ? 1 : 0); ++step) {
        const vec4 here = samples[step % count];
        const vec4 before = closed || step > 0 ? samples[(step + count - 1) % count] : here;
        const vec4 after = closed || step + 1 < count ? samples[(step + 1) % count] : here;
        const vec3 heading = normalizeOr(vec3(here - before), vec3(0)) + normalizeOr(vec3(after - here), vec3(0));
        TubeRing ring{vec3(here), normalizeOr(heading, {0, 1, 0}), {}, std::max(here.w, 0.0F)};
        ring.lean = std::atan2(before.w - after.w, glm::distance(vec3(before), vec3(after)));
        if (rings.empty()) {
            ring.side = anyPerpendicular(ring.forward);
        } else {
            const TubeRing& last = rings.back();
            const vec3 carried = glm::rotation(last.forward, ring.forward) * last.side;
            ring.side = normalizeOr(carried - ring.forward * glm::dot(carried, ring.forward), last.side);
            ring.distance =
                last.distance + std::hypot(glm::distance(last.centre, ring.centre), ring.radius - last.radius);
        }
        rings.push_back(ring);
    }
    return rings;
}

/// Spreads the twist that a loop gathers over its length, so that its ends meet.
void untwist(std::vector<TubeRing>& rings) {
    const TubeRing first = rings.front();
    const TubeRing last = rings.back();
    const float twist =
        std::atan2(glm::dot(glm::cross(last.side, first.side), first.forward), glm::dot(last.side, first.side));
    for (TubeRing& ring : rings) {
        ring.side = glm::angleAxis(twist * ring.distance / last.distance, ring.forward) * ring.side;
    }
    rings.back().side = first.side;
}

/// The rings of a dome that continues the tube's taper past one end, from that end outwards.
std::vector<TubeRing> domeRings(const TubeRing& end, float outwards, int steps) {
    const float start = std::clamp(end.lean * outwards, -0.6F, 1.2F);
    const float ball = end.radius / std::cos(start);
    std::vector<TubeRing> rings;
    for (int step = 1; step <= steps; ++step) {
        const float angle = glm::mix(start, pi / 2, float(step) / float(steps));
        TubeRing ring = end;
        ring.centre += end.forward * (outwards * ball * (std::sin(angle) - std::sin(start)));
        ring.radius = step < steps ? ball * std::cos(angle) : 0;
        ring.lean = angle * outwards;
        ring.distance += outwards * ball * (angle - start);
        rings.push_back(ring);
    }
    return rings;
}

vec2 aroundRing(size_t column, size_t segments) {
    const float angle = tau * float(column % segments) / float(segments);
    return {std::cos(angle), std::sin(angle)};
}

vec3 outOfRing(const TubeRing& ring, vec2 around) {
    return ring.side * around.x + glm::cross(ring.forward, ring.side) * around.y;
}

void addTubeLid(Sheet& sheet, const TubeRing& end, float outwards, size_t segments) {
    sheet.addGrid(segments + 1, 2, [&](size_t column, size_t row) {
        const vec2 offset = aroundRing(column, segments) * end.radius * float(row);
        return SheetVertex{end.centre + outOfRing(end, offset), end.forward * outwards, offset, true,
                           std::max(outwards, 0.0F)};
    });
}

} // namespace

Sheet tubeSheet(const Prop& prop) {
    const bool closed = isClosed(prop);
    const Spline spline = splineOf(prop);
    if (spline.spanCount() == 0) {
        return {};
    }
    std::vector<TubeRing> rings = ringsAlong(spline.sampled(curveStepOf(prop)), closed);
    if (const int joints = prop.params.integer("prop.joints"); joints > 0) {
        // A straight stretch needs rings too, if it is to bend.
        rings = ringsAlong(spline.sampled(curveStepOf(prop), rings.back().distance / float(4 * joints)), closed);
    }
    const float length = rings.back().distance;
    const float girth = tau * std::ranges::max(rings, {}, &TubeRing::radius).radius;
    const auto segments = size_t(prop.params.integer("prop.segments"));
    const QString& ends = prop.params.text("prop.ends");

    Sheet sheet{.loopLength = {closed ? length : 0, girth}};
    if (closed) {
        untwist(rings);
    } else if (ends == "flat") {
        addTubeLid(sheet, rings.front(), -1, segments);
        addTubeLid(sheet, rings.back(), 1, segments);
    } else if (ends == "round") {
        const int steps = std::max(2, int(segments + 3) / 4);
        const std::vector<TubeRing> head = domeRings(rings.front(), -1, steps);
        const std::vector<TubeRing> tail = domeRings(rings.back(), 1, steps);
        rings.insert(rings.begin(), head.rbegin(), head.rend());
        rings.insert(rings.end(), tail.begin(), tail.end());
    }
    sheet.addGrid(segments + 1, rings.size(), [&](size_t column, size_t row) {
        const TubeRing& ring = rings[row];
        const vec3 out = outOfRing(ring, aroundRing(column, segments));
        return SheetVertex{ring.centre + out * ring.radius,
                           out * std::cos(ring.lean) + ring.forward * std::sin(ring.lean),
                           {ring.distance - length / 2, (float(column) / float(segments) - 0.5F) * girth},
                           false,
                           std::clamp(ring.distance / length, 0.0F, 1.0F)};
    });
    return sheet;
}

} // namespace burin::props
