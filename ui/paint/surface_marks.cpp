#include "ui/paint/surface_marks.h"

#include "ui/studio/studio.h"

#include <QPainter>
#include <QPainterPath>

namespace burin {
namespace {

QPainterPath joinedPath(const QList<QLineF>& lines) {
    QPainterPath path;
    for (const QLineF& line : lines) {
        if (path.elementCount() == 0 || path.currentPosition() != line.p1()) {
            path.moveTo(line.p1());
        }
        path.lineTo(line.p2());
    }
    return path;
}

} // namespace

void SurfaceMarks::paint(QPainter& painter, QColor color, double width) const {
    const auto pen = [](QColor ink, double size) {
        return QPen(ink, size, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    };
    const QPainterPath path = joinedPath(seen);
    painter.strokePath(path, pen(QColor(255, 255, 255, 215), width + 2.5));
    painter.strokePath(path, pen(color, width));
    color.setAlpha(110);
    painter.strokePath(joinedPath(hidden), pen(color, std::min(width, 1.5)));
}

SurfaceProjector::SurfaceProjector(PaintContext& context, const Projection& projection, Id object)
    : m_picker(context.studio().picker()), m_projection(projection),
      m_object(context.studio().scene(), context.studio().pose(), object) {}

std::optional<SurfaceProjector::Spot> SurfaceProjector::spotOf(const SurfacePoint& point) const {
    constexpr double slackPixels = 4;
    const dvec3 position = m_object.positionAt(point);
    const std::optional<QPointF> pixel = m_projection.toPixel(position);
    if (!pixel) {
        return std::nullopt;
    }
    const Ray ray = m_projection.rayThrough(*pixel);
    const double distance = glm::dot(position - ray.origin, ray.direction);
    return Spot{*pixel, !m_picker.isOccluded(ray, 0, distance - slackPixels * m_projection.metresPerPixel(position))};
}

void SurfaceProjector::trace(std::span<const SurfacePoint> curve, SurfaceMarks& marks) const {
    std::optional<Spot> last;
    for (const SurfacePoint& point : curve) {
        const std::optional<Spot> spot = spotOf(point);
        if (last && spot) {
            (last->seen && spot->seen ? marks.seen : marks.hidden).append({last->pixel, spot->pixel});
        }
        last = spot;
    }
}

void SurfaceProjector::traceSides(std::span<const uint32_t> sides, SurfaceMarks& marks) const {
    // Past this, hovering would stutter.
    constexpr size_t mostSides = 3000;
    const auto at = [](uint32_t corner) { return SurfacePoint{corner / 3, mat3(1)[int(corner % 3)]}; };
    for (size_t index = 0; index < sides.size(); index += sides.size() / mostSides + 1) {
        trace(std::array{at(sides[index]), at(nextCorner(sides[index]))}, marks);
    }
}

void paintDot(QPainter& painter, QPointF at, double radius, QColor color) {
    painter.setPen(QPen(Qt::white, 1.25));
    painter.setBrush(color);
    painter.drawEllipse(at, radius, radius);
}

} // namespace burin
