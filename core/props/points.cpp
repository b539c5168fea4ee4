#include "core/props/props.h"
#include "core/props/shapes.h"

namespace burin {
namespace {

vec4 allowedPoint(PointRole role, vec4 point) {
    return {role == PointRole::Profile ? std::max(point.x, 0.0F) : point.x, point.y,
            role == PointRole::Curve ? point.z : 0, point.w};
}

} // namespace

bool props::isClosed(const Prop& prop) {
    const PointRole role = pointRole(prop);
    return role == PointRole::Outline || (role != PointRole::None && prop.params.toggle("prop.closed"));
}

props::Spline props::splineOf(const Prop& prop) {
    const PointRole role = pointRole(prop);
    std::vector<vec4> points = prop.points;
    for (vec4& point : points) {
        point = allowedPoint(role, point);
    }
    Spline spline(points, isClosed(prop), role != PointRole::Curve);
    if (role == PointRole::Profile) {
        spline.levelEndsOnAxis();
    }
    return spline;
}

PointRole pointRole(const Prop& prop) {
    const QString& kind = prop.params.text("prop.kind");
    return kind == "lathe"       ? PointRole::Profile
           : kind == "extrusion" ? PointRole::Outline
           : kind == "tube"      ? PointRole::Curve
                                 : PointRole::None;
}

std::vector<vec3> controlCurve(const Prop& prop) {
    if (pointRole(prop) == PointRole::None) {
        return {};
    }
    const std::vector<vec4> samples = props::splineOf(prop).sampled(glm::radians(5.0F));
    std::vector<vec3> curve(samples.begin(), samples.end());
    if (props::isClosed(prop) && !curve.empty()) {
        curve.push_back(curve.front());
    }
    return curve;
}

void movePoint(Prop& prop, size_t index, vec3 position) {
    if (index < prop.points.size() && std::isfinite(position.x + position.y + position.z)) {
        prop.points[index] = allowedPoint(pointRole(prop), {position, prop.points[index].w});
    }
}

size_t insertPointAfter(Prop& prop, size_t index) {
    std::vector<vec4>& points = prop.points;
    const PointRole role = pointRole(prop);
    if (points.size() < 2) {
        points.push_back(points.empty() ? vec4(0.1, 0, 0, 0.05) : points.back() + vec4(0, 0.1, 0, 0));
        return points.size() - 1;
    }
    index = std::min(index, points.size() - 1);
    const vec4 here = points[index];
    const vec4 next = points[(index + 1) % points.size()];
    const props::Spline spline = props::splineOf(prop);
    const size_t spans = points.size() - (props::isClosed(prop) ? 0 : 1);
    vec4 added = (here + next) / 2.0F;
    if (index == spans) {
        added = {vec3(here + (here - points[index - 1]) / 2.0F), here.w};
    } else if (spline.spanCount() == spans) {
        added = spline.at(index, 0.5F);
    }
    if (role != PointRole::Curve) {
        added.w = 0;
    }
    points.insert(points.begin() + ptrdiff_t(index + 1), allowedPoint(role, added));
    return index + 1;
}

bool removePoint(Prop& prop, size_t index) {
    if (index >= prop.points.size() || prop.points.size() <= (props::isClosed(prop) ? 3U : 2U)) {
        return false;
    }
    prop.points.erase(prop.points.begin() + ptrdiff_t(index));
    return true;
}

} // namespace burin
