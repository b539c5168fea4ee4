#include "ui/editor/transform_drag.h"

#include "core/base/text.h"
#include "core/editing/placement.h"
#include "ui/editor/fixture_handles.h"
#include "ui/editor/handles.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace burin {
namespace {

class TransformDrag : public Drag {
public:
    TransformDrag(Studio& studio, std::vector<Id> nodes, const Gizmo& gizmo, GizmoHandle handle, Snapping snapping,
                  const PointerInput& press)
        : m_studio(studio), m_nodes(std::move(nodes)), m_before(studio.scene()), m_pose(studio.pose()), m_gizmo(gizmo),
          m_handle(handle), m_snapping(snapping), m_press(press), m_input(press), m_pointer(press.position),
          m_pivot(press.projection.toPixel(gizmo.origin).value_or(press.position)),
          m_amounts(gizmo.mode == GizmoMode::Scale ? 1 : 0) {
        studio.document().beginGesture(std::array{"Move", "Turn", "Scale"}.at(size_t(gizmo.mode)));
    }

    void move(const PointerInput& input) override {
        if (!m_hasBegun && (input.position - m_press.position).manhattanLength() <= 2) {
            return;
        }
        const double pace = input.modifiers.testFlag(Qt::ShiftModifier) ? 0.1 : 1;
        const QPointF position = m_input.position + (input.position - std::exchange(m_pointer, input.position)) * pace;
        m_swept += std::remainder(QLineF(m_pivot, m_input.position).angleTo(QLineF(m_pivot, position)), 360.0);
        m_input = {position, m_press.projection.rayThrough(position), m_press.projection, input.button,
                   input.modifiers};
        apply();
    }

    void finish(const PointerInput& /*input*/) override { m_studio.document().endGesture(); }
    void cancel() override { m_studio.document().cancelGesture(); }

    bool keyPress(const QKeyEvent& event) override {
        const int key = event.key();
        if (key == Qt::Key_Return || key == Qt::Key_Enter) {
            // With the gesture over, there is nothing left to take back.
            m_studio.document().endGesture();
            m_studio.viewport().cancelDrag();
            return true;
        }
        if (key >= Qt::Key_X && key <= Qt::Key_Z) {
            const bool across = event.modifiers().testFlag(Qt::ShiftModifier) && m_gizmo.mode != GizmoMode::Turn;
            const GizmoHandle wanted{across ? GizmoHandle::Kind::Plane : GizmoHandle::Kind::Axis, key - Qt::Key_X};
            m_handle = wanted == m_handle ? GizmoHandle() : wanted;
        } else if (key == Qt::Key_Backspace) {
            m_typed.chop(1);
        } else if (key == Qt::Key_Minus) {
            m_typed = m_typed.startsWith('-') ? m_typed.mid(1) : '-' + m_typed;
        } else if ((key >= Qt::Key_0 && key <= Qt::Key_9) || key == Qt::Key_Period || key == Qt::Key_Comma) {
            m_typed += QChar(key);
        } else {
            return false;
        }
        apply();
        return true;
    }

    void paint(QPainter& painter, const Projection& projection) override {
        Gizmo shown = m_gizmo;
        shown.origin += m_gizmo.mode == GizmoMode::Move ? m_gizmo.axes * m_amounts : dvec3(0);
        for (int axis = 0; axis < 3 && m_handle.kind != GizmoHandle::Kind::Free; ++axis) {
            const dvec3 arm = m_gizmo.axes[axis] * projection.metresPerPixel(shown.origin) * 20.0;
            const QPolygonF ends = pixelsOf({shown.origin, shown.origin + arm}, projection);
            if (m_handle.affects(axis) && ends.size() == 2) {
                const QPointF reach = (ends[1] - ends[0]) * 300;
                paintHandleLine(painter, QPolygonF({ends[0] - reach, ends[0] + reach}), axisColor(axis), 1);
            }
        }
        if (m_gizmo.mode != GizmoMode::Move) {
            paintHandleLine(painter, QPolygonF({m_pivot, m_input.position}), theme::fill, 1.25, Qt::DashLine);
        }
        shown.paint(painter, projection, m_handle, true);
        paintTag(painter, m_pointer + QPointF(18, 24), readout(), Qt::AlignLeft);
    }

    QString hint() const override {
        return QString("X, Y, Z: axis | Type a number: exact | Ctrl: %1 | Shift: fine | Esc: cancel")
            .arg(m_snapping.isOn ? "do not snap" : "snap");
    }

private:
    bool snaps() const { return m_snapping.isOn != m_input.modifiers.testFlag(Qt::ControlModifier); }
    double snapped(double value) const {
        return snaps() ? std::round(value / m_snapping.step) * m_snapping.step : value;
    }
    dvec3 facing() const { return m_gizmo.towardsViewer(m_press.projection.camera); }
    dvec3 handleAxis() const {
        return m_handle.kind == GizmoHandle::Kind::Free ? m_press.projection.camera.axes()[2]
                                                        : m_gizmo.axes[m_handle.axis];
    }

    /// Along each of the gizmo's axes.
    dvec3 distances(std::optional<double> typed) const {
        dvec3 result(0);
        if (typed) {
            result[m_handle.affects(0) ? 0 : m_handle.affects(1) ? 1 : 2] = *typed;
            return result;
        }
        const dvec3 axis = handleAxis();
        const dvec3 normal =
            m_handle.kind == GizmoHandle::Kind::Axis ? facing() - axis * glm::dot(facing(), axis) : axis;
        const std::optional<dvec3> from = pointOnPlane(m_press, m_gizmo.origin, normal);
        const std::optional<dvec3> to = pointOnPlane(m_input, m_gizmo.origin, normal);
        const dvec3 wanted = from && to ? (*to - *from) * m_gizmo.axes : m_amounts;
        // On the world's axes the place snaps to the grid; on any others, the distance does.
        const dvec3 start = m_gizmo.axes == dmat3(1) ? m_gizmo.origin : dvec3(0);
        for (int each = 0; each < 3; ++each) {
            result[each] = m_handle.affects(each) ? snapped(start[each] + wanted[each]) - start[each] : 0;
        }
        return result;
    }

    double draggedDegrees() const {
        const double slant = glm::dot(handleAxis(), facing());
        if (std::abs(slant) > 0.35) {
            return m_swept * glm::sign(slant);
        }
        // A ring seen edge-on rolls under the pointer like a wheel.
        const dvec3 tangent = glm::normalize(glm::cross(handleAxis(), facing())) * m_press.projection.camera.axes();
        const QPointF offset = m_input.position - m_press.position;
        return glm::degrees((offset.x() * tangent.x - offset.y() * tangent.y) / Gizmo::pixels);
    }

    double draggedFactor() const {
        const QPointF arm = m_press.position - m_pivot;
        const QPointF offset = m_input.position - m_press.position;
        const double squared = QPointF::dotProduct(arm, arm);
        const bool fromCentre = squared < 13 * 13;
        return fromCentre ? std::exp((offset.x() - offset.y()) / 160) : 1 + QPointF::dotProduct(offset, arm) / squared;
    }

    void measure() {
        const std::optional<double> typed = parseNumber(m_typed);
        if (m_gizmo.mode == GizmoMode::Move) {
            m_amounts = distances(typed);
        } else if (m_gizmo.mode == GizmoMode::Turn) {
            m_amounts = dvec3(typed.value_or(snapped(draggedDegrees())));
        } else {
            for (int axis = 0; axis < 3; ++axis) {
                m_amounts[axis] = m_handle.affects(axis) ? typed.value_or(snapped(draggedFactor())) : 1;
            }
        }
    }

    void apply() {
        m_hasBegun = true;
        measure();
        m_studio.edit({}, [this](Scene& scene) {
            scene.nodes = m_before.nodes;
            scene.clips = m_before.clips;
            scene.look = m_before.look;
            scene.views = m_before.views;
            dmat4 change = glm::translate(dmat4(1), m_gizmo.origin);
            if (m_gizmo.mode == GizmoMode::Move) {
                moveNodes(scene, m_pose, m_nodes, m_gizmo.axes * m_amounts);
                change = glm::translate(change, m_gizmo.axes * m_amounts);
            } else if (m_gizmo.mode == GizmoMode::Turn) {
                turnNodes(scene, m_pose, m_nodes, m_gizmo.origin, handleAxis(), m_amounts.x);
                change = glm::rotate(change, glm::radians(m_amounts.x), handleAxis());
            } else {
                scaleNodes(scene, m_pose, m_nodes, m_gizmo.origin, m_gizmo.axes, m_amounts);
                change = glm::scale(change * dmat4(m_gizmo.axes), glm::max(glm::abs(m_amounts), 1e-6)) *
                         dmat4(glm::transpose(m_gizmo.axes));
            }
            for (const Fixture& fixture : m_studio.selection().fixtures()) {
                transformFixture(scene, fixture, sunBallOf(m_press.projection),
                                 glm::translate(change, -m_gizmo.origin));
            }
        });
    }

    QString readout() const {
        const bool moves = m_gizmo.mode == GizmoMode::Move;
        const bool turns = m_gizmo.mode == GizmoMode::Turn;
        const QString unit = moves ? " m" : turns ? "°" : " ×";
        QStringList parts;
        for (int axis = 0; axis < 3; ++axis) {
            const bool named = moves || m_handle.kind != GizmoHandle::Kind::Free;
            const QString number =
                m_typed.isEmpty() ? QString::number(m_amounts[axis], 'f', turns ? 1 : 3) : m_typed + '|';
            if (m_handle.affects(axis) && (parts.isEmpty() || (named && (m_typed.isEmpty() || !moves)))) {
                parts << (named ? QChar('X' + axis) + QString(' ') : QString()) + number + unit;
            }
        }
        return parts.join("   ");
    }

    Studio& m_studio;
    std::vector<Id> m_nodes;
    Scene m_before;
    Pose m_pose;
    Gizmo m_gizmo;
    GizmoHandle m_handle;
    Snapping m_snapping;
    PointerInput m_press;
    PointerInput m_input; ///< Lags behind the pointer while Shift slows it.
    QPointF m_pointer;
    QPointF m_pivot;
    dvec3 m_amounts;    ///< Distances, degrees or factors.
    double m_swept = 0; ///< Degrees anticlockwise about the pivot.
    QString m_typed;
    bool m_hasBegun = false;
};

} // namespace

std::unique_ptr<Drag> beginTransformDrag(Studio& studio, const std::vector<Id>& nodes, const Gizmo& gizmo,
                                         GizmoHandle handle, Snapping snapping, const PointerInput& press) {
    return std::make_unique<TransformDrag>(studio, nodes, gizmo, handle, snapping, press);
}

} // namespace burin
