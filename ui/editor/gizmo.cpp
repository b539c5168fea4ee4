#include "ui/editor/gizmo.h"

#include "ui/editor/handles.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

struct GizmoPart {
    GizmoHandle handle;
    QPolygonF line;
    QPolygonF shape;
};

/// Lays the parts of a gizmo out on the screen.
class GizmoLayout {
public:
    GizmoLayout(const Gizmo& gizmo, const Projection& projection)
        : m_gizmo(gizmo), m_projection(projection), m_facing(gizmo.towardsViewer(projection.camera)),
          m_arms(gizmo.axes * (Gizmo::pixels * projection.metresPerPixel(gizmo.origin))) {}

    std::vector<GizmoPart> parts() const {
        const QPolygonF centre = pixelsOf({m_gizmo.origin}, m_projection);
        if (centre.isEmpty()) {
            return {};
        }
        const bool turns = m_gizmo.mode == GizmoMode::Turn;
        std::vector<GizmoPart> parts;
        for (int axis = 0; axis < 3; ++axis) {
            // What is seen end-on or edge-on cannot be dragged with any precision.
            const double facing = std::abs(glm::dot(m_gizmo.axes[axis], m_facing));
            if (turns || facing < 0.98) {
                parts.push_back(turns ? ring(axis) : arrow(axis));
            }
            if (!turns && facing > 0.2) {
                parts.push_back(plane(axis));
            }
        }
        parts.push_back(turns ? GizmoPart{{}, circleOf(centre[0], Gizmo::pixels * 1.2), {}}
                              : GizmoPart{{}, {}, circleOf(centre[0], 6.5)});
        return parts;
    }

private:
    GizmoPart arrow(int axis) const {
        const dvec3& origin = m_gizmo.origin;
        GizmoPart part{{GizmoHandle::Kind::Axis, axis},
                       pixelsOf({origin + m_arms[axis] * 0.18, origin + m_arms[axis]}, m_projection)};
        if (part.line.size() == 2) {
            const QPointF tip = part.line[1];
            const QLineF unit = QLineF(part.line[0], tip).unitVector();
            const QPointF along(unit.dx(), unit.dy());
            const QPointF across(-unit.dy(), unit.dx());
            part.shape = m_gizmo.mode == GizmoMode::Scale
                             ? squareOf(tip, 6)
                             : QPolygonF({tip + along * 16, tip - along + across * 7, tip - along - across * 7});
        }
        return part;
    }

    GizmoPart plane(int axis) const {
        const auto at = [&](double first, double second) {
            return m_gizmo.origin + m_arms[(axis + 1) % 3] * first + m_arms[(axis + 2) % 3] * second;
        };
        return {{GizmoHandle::Kind::Plane, axis},
                {},
                pixelsOf({at(0.36, 0.36), at(0.6, 0.36), at(0.6, 0.6), at(0.36, 0.6)}, m_projection)};
    }

    /// The half that is nearer to the viewer, or all of a ring that faces them.
    GizmoPart ring(int axis) const {
        constexpr int steps = 48;
        const dvec3 first = m_arms[(axis + 1) % 3];
        const dvec3 second = m_arms[(axis + 2) % 3];
        const double nearest = std::atan2(glm::dot(second, m_facing), glm::dot(first, m_facing));
        const double span = std::abs(glm::dot(m_gizmo.axes[axis], m_facing)) > 0.96 ? tau : pi * 1.05;
        std::vector<dvec3> points;
        for (int step = 0; step <= steps; ++step) {
            const double angle = nearest + span * (double(step) / steps - 0.5);
            points.push_back(m_gizmo.origin + first * std::cos(angle) + second * std::sin(angle));
        }
        return {{GizmoHandle::Kind::Axis, axis}, pixelsOf(points, m_projection)};
    }

    const Gizmo& m_gizmo;
    const Projection& m_projection;
    dvec3 m_facing;
    dmat3 m_arms;
};

} // namespace

dvec3 Gizmo::towardsViewer(const Camera& camera) const {
    return camera.orthographic || camera.eye() == origin ? camera.axes()[2] : glm::normalize(camera.eye() - origin);
}

std::optional<GizmoHandle> Gizmo::handleAt(QPointF pixel, const Projection& projection) const {
    std::optional<GizmoHandle> found;
    double nearest = handleReach;
    for (const GizmoPart& part : GizmoLayout(*this, projection).parts()) {
        const double distance = part.shape.containsPoint(pixel, Qt::OddEvenFill)
                                    ? 0
                                    : std::min(pixelDistance(pixel, part.line), pixelDistance(pixel, part.shape) * 2);
        if (distance <= nearest) {
            nearest = distance;
            found = part.handle;
        }
    }
    return found;
}

void Gizmo::paint(QPainter& painter, const Projection& projection, std::optional<GizmoHandle> lit, bool alone) const {
    for (const GizmoPart& part : GizmoLayout(*this, projection).parts()) {
        const bool isLit = part.handle == lit;
        if (alone && !isLit) {
            continue;
        }
        const QColor own = part.handle.kind == GizmoHandle::Kind::Free ? theme::fill : axisColor(part.handle.axis);
        const QColor color = isLit && !alone ? theme::accent : own;
        paintHandleLine(painter, part.line, color, isLit ? 3.5 : 2.5);
        paintHandleShape(painter, part.shape, color);
    }
}

} // namespace burin
