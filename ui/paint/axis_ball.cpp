#include "ui/paint/axis_ball.h"

#include "ui/paint/axis_picker.h"
#include "ui/paint/surface_marks.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace burin {

AxisBall::AxisBall() {
    setFixedSize(148, 148);
    setCursor(Qt::OpenHandCursor);
    setAccessibleName("Axis");
}

void AxisBall::setAxis(vec3 axis, const mat3& worldFromView) {
    m_axis = axis;
    m_worldFromView = worldFromView;
    update();
}

QPointF AxisBall::pixelOf(vec3 point) const {
    return QRectF(rect()).center() + QPointF(point.x, -point.y) * radius();
}

vec3 AxisBall::pointAt(QPointF pixel) const {
    const QPointF offset = (pixel - QRectF(rect()).center()) / radius();
    const double depth = std::sqrt(std::max(1 - QPointF::dotProduct(offset, offset), 0.0));
    return glm::normalize(vec3(offset.x(), -offset.y(), depth));
}

void AxisBall::paintEvent(QPaintEvent* /*event*/) {
    constexpr int rings = 13;
    constexpr int segments = 72;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor color = colorOfAxis(m_axis);
    QRadialGradient shading(pixelOf({-0.35F, 0.4F, 0}), radius() * 1.6);
    shading.setStops({{0, color.lighter(120)}, {0.45, color}, {1, color.darker(190)}});
    painter.setBrush(shading);
    painter.setPen(QPen(theme::frame, 1));
    painter.drawEllipse(pixelOf(vec3(0)), radius(), radius());

    const vec3 axis = m_axis * m_worldFromView;
    const vec3 first = anyPerpendicular(axis);
    for (int ring = 1; ring <= rings; ++ring) {
        const float latitude = pi * float(ring) / (rings + 1);
        const auto pointOn = [&](int segment) {
            return axis * std::cos(latitude) +
                   glm::angleAxis(tau * float(segment) / segments, axis) * first * std::sin(latitude);
        };
        for (int segment = 0; segment < segments; ++segment) {
            if (pointOn(segment).z + pointOn(segment + 1).z > 0) {
                painter.drawLine(pixelOf(pointOn(segment)), pixelOf(pointOn(segment + 1)));
            }
        }
    }
    paintDot(painter, pixelOf(axis.z >= -1e-4F ? axis : -axis), 5, theme::frame);
}

void AxisBall::mousePressEvent(QMouseEvent* event) {
    m_grabbed = pointAt(event->position());
}

void AxisBall::mouseMoveEvent(QMouseEvent* event) {
    const vec3 point = pointAt(event->position());
    const glm::quat turn(std::exchange(m_grabbed, point), point);
    emit edited(normalizeOr(m_worldFromView * (turn * (m_axis * m_worldFromView)), m_axis));
}

} // namespace burin
