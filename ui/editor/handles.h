#pragma once

#include "ui/viewport/tool.h"

#include <QColor>
#include <QPolygonF>

/// What all handles in the viewport share.
namespace burin {

/// How near the pointer must come to a handle, in pixels.
constexpr double handleReach = 8;

QColor axisColor(int axis);

/// Nothing if the ray runs along the plane or away from it.
std::optional<dvec3> pointOnPlane(const PointerInput& input, dvec3 origin, dvec3 normal);
/// Points behind the eye are left out.
QPolygonF pixelsOf(const std::vector<dvec3>& points, const Projection& projection);
double pixelDistance(QPointF pixel, const QPolygonF& line);

/// These draw with a border of white, which keeps a mark legible over hatching and solid ink.
void paintHandleLine(QPainter& painter, const QPolygonF& line, const QColor& color, double width = 2,
                     Qt::PenStyle style = Qt::SolidLine);
void paintHandleShape(QPainter& painter, const QPolygonF& outline, const QColor& color);

QPolygonF circleOf(QPointF centre, double radius);
QPolygonF squareOf(QPointF centre, double halfSide);

} // namespace burin
