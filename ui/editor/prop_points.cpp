#include "ui/editor/prop_points.h"

#include "core/editing/node_sets.h"
#include "core/editing/placement.h"
#include "core/editing/prop_edits.h"
#include "ui/editor/handles.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

namespace burin {

std::optional<PropPoints> PropPoints::ofActive(Studio& studio) {
    const Id node = studio.selection().active();
    const Prop* prop = propOf(studio.scene(), node);
    if (prop == nullptr || pointRole(*prop) == PointRole::None || isLocked(studio.scene(), node)) {
        return std::nullopt;
    }
    dmat4 world = studio.pose().worldFromNode.at(node);
    const std::optional<dmat4> inverse = inverseOf(world);
    if (!inverse) {
        return std::nullopt;
    }
    if (pointRole(*prop) == PointRole::Profile) {
        const dvec3 facing = dmat3(*inverse) * studio.view().camera().axes()[2];
        world = glm::rotate(world, std::atan2(facing.x, facing.z), dvec3(0, 1, 0));
    }
    return PropPoints{studio.scene().nodes.at(node).mesh, *prop, world, glm::inverse(world)};
}

dvec3 PropPoints::worldPoint(size_t index) const {
    return transformPoint(worldFromPoints, dvec3(prop.points.at(index)));
}

QPolygonF PropPoints::curve(const Projection& projection) const {
    std::vector<dvec3> points;
    for (const vec3& point : controlCurve(prop)) {
        points.push_back(transformPoint(worldFromPoints, point));
    }
    return pixelsOf(points, projection);
}

std::optional<size_t> PropPoints::pointAt(const PointerInput& input) const {
    std::optional<size_t> found;
    double nearest = handleReach + 2;
    for (size_t index = 0; index < prop.points.size(); ++index) {
        const double distance = pixelDistance(input.position, pixelsOf({worldPoint(index)}, input.projection));
        if (distance < nearest) {
            nearest = distance;
            found = index;
        }
    }
    return found;
}

std::optional<vec3> PropPoints::placeOf(const PointerInput& input, size_t index) const {
    const dvec3 normal = pointRole(prop) == PointRole::Curve
                             ? input.projection.camera.axes()[2]
                             : glm::normalize(glm::cross(dvec3(worldFromPoints[0]), dvec3(worldFromPoints[1])));
    const std::optional<dvec3> place = pointOnPlane(input, worldPoint(index), normal);
    return place ? std::optional<vec3>(transformPoint(pointsFromWorld, *place)) : std::nullopt;
}

size_t PropPoints::spanNearest(const PointerInput& input) const {
    std::multimap<double, size_t> spans;
    for (size_t index = 0; index < prop.points.size(); ++index) {
        PropPoints trial = *this;
        const size_t added = insertPointAfter(trial.prop, index);
        const size_t next = pointRole(prop) == PointRole::Outline || prop.params.toggle("prop.closed")
                                ? (added + 1) % trial.prop.points.size()
                                : std::min(added + 1, trial.prop.points.size() - 1);
        const QPolygonF span =
            pixelsOf({worldPoint(index), trial.worldPoint(added), trial.worldPoint(next)}, input.projection);
        spans.emplace(pixelDistance(input.position, span), index);
    }
    return spans.empty() ? 0 : spans.begin()->second;
}

void PropPoints::paint(QPainter& painter, const Projection& projection, std::optional<size_t> chosen,
                       std::optional<size_t> hovered) const {
    paintHandleLine(painter, curve(projection), theme::axisZ);
    for (size_t index = 0; index < prop.points.size(); ++index) {
        const bool isSharp = pointRole(prop) != PointRole::Curve && prop.points[index].w > 0.5F;
        const double size = index == hovered || index == chosen ? 7 : 5.5;
        for (const QPointF& pixel : pixelsOf({worldPoint(index)}, projection)) {
            paintHandleShape(painter, isSharp ? squareOf(pixel, size - 1) : circleOf(pixel, size),
                             index == chosen ? theme::accent : theme::axisZ);
        }
    }
}

} // namespace burin
