#include "ui/editor/handles.h"

#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {

QColor axisColor(int axis) {
    return std::array{theme::axisX, theme::axisY, theme::axisZ}.at(axis);
}

std::optional<dvec3> pointOnPlane(const PointerInput& input, dvec3 origin, dvec3 normal) {
    const Ray& ray = input.ray;
    const double slope = glm::dot(ray.direction, normal);
    const double along = glm::dot(origin - ray.origin, normal) / slope;
    const bool meets = std::abs(slope) > 5e-3 && (along > 0 || input.projection.camera.orthographic);
    return meets ? std::optional(ray.origin + ray.direction * along) : std::nullopt;
}

QPolygonF pixelsOf(const std::vector<dvec3>& points, const Projection& projection) {
    constexpr double farOffScreen = 1e5;
    QPolygonF pixels;
    for (const dvec3& point : points) {
        if (const auto pixel = projection.toPixel(point); pixel && pixel->manhattanLength() < farOffScreen) {
            pixels << *pixel;
        }
    }
    return pixels;
}

double pixelDistance(QPointF pixel, const QPolygonF& line) {
    double nearest = std::numeric_limits<double>::infinity();
    for (qsizetype index = 0; index < line.size(); ++index) {
        const QPointF start = line[index];
        const QPointF span = line.value(index + 1, start) - start;
        const double share = QPointF::dotProduct(pixel - start, span) / std::max(QPointF::dotProduct(span, span), 1e-9);
        nearest = std::min(nearest, QLineF(pixel, start + span * std::clamp(share, 0.0, 1.0)).length());
    }
    return nearest;
}

void paintHandleLine(QPainter& painter, const QPolygonF& line, const QColor& color, double width, Qt::PenStyle style) {
    painter.setPen(QPen(QColor(255, 255, 255, 225), width + 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
    painter.setPen(QPen(color, width, style, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
}

void paintHandleShape(QPainter& painter, const QPolygonF& outline, const QColor& color) {
    painter.setPen(QPen(Qt::white, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(color);
    painter.drawPolygon(outline);
}

QPolygonF circleOf(QPointF centre, double radius) {
    constexpr int steps = 64;
    QPolygonF circle;
    for (int step = 0; step <= steps; ++step) {
        const double angle = double(tau) * step / steps;
        circle << centre + QPointF(std::cos(angle), std::sin(angle)) * radius;
    }
    return circle;
}

QPolygonF squareOf(QPointF centre, double halfSide) {
    return QRectF(centre - QPointF(halfSide, halfSide), QSizeF(halfSide, halfSide) * 2);
}

} // namespace burin
