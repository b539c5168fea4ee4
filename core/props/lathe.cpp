#include "core/props/shapes.h"

namespace burin::props {
namespace {

/// Turns the profile so that the solid lies to its left.
void orientProfile(Path& profile, bool closed) {
    Path toAxis = profile;
    if (!closed) {
        toAxis.emplace_back(0, profile.back().y);
        toAxis.emplace_back(0, profile.front().y);
    }
    if (signedArea(toAxis) < 0) {
        std::ranges::reverse(profile);
    }
}

} // namespace

Sheet latheSheet(const Prop& prop) {
    const bool closed = isClosed(prop);
    Path profile = flatPath(splineOf(prop), closed, numberOf(prop, "prop.rounding"), curveStepOf(prop));
    if (profile.size() < 2) {
        return {};
    }
    float widest = 0;
    for (vec2& point : profile) {
        point.x = std::max(point.x, 0.0F);
        widest = std::max(widest, point.x);
    }
    orientProfile(profile, closed);

    const size_t count = profile.size();
    const size_t edges = closed ? count : count - 1;
    const std::vector<float> distances = pathDistances(profile);
    const auto segments = size_t(prop.params.integer("prop.segments"));
    const bool straightCaps = prop.params.text("prop.caps") == "straight";
    const auto isFlat = [&](size_t edge) {
        const vec2 span = glm::abs(profile[(edge + 1) % count] - profile[edge]);
        return straightCaps && span.y < span.x * 1e-4F;
    };

    Sheet sheet{.loopLength = {closed ? distances.back() : 0, tau * widest}};
    for (size_t first = 0, last = 0; first < edges; first = last) {
        const bool flat = isFlat(first);
        while (last < edges && isFlat(last) == flat) {
            ++last;
        }
        sheet.addGrid(segments + 1, last - first + 1, [&](size_t column, size_t row) {
            const size_t index = (first + row) % count;
            const float turn = float(column) / float(segments) - 0.5F;
            const float angle = (float(column % segments) / float(segments) - 0.5F) * tau;
            const auto turned = [angle](vec2 v) { return vec3(v.x * std::sin(angle), v.y, v.x * std::cos(angle)); };
            const vec3 position = turned(profile[index]);
            const vec2 ringed(distances[edges] / 2 - distances[first + row], turn * sheet.loopLength.y);
            return SheetVertex{position, turned(pathNormal(profile, index, closed)),
                               flat ? floorCoordinates(position) : ringed, flat};
        });
    }
    return sheet;
}

} // namespace burin::props
