#pragma once

#include "core/paint/posed_object.h"
#include "ui/paint/paint_context.h"

#include <QLineF>

namespace burin {

/// Lines on a posed object as the viewport shows them.
struct SurfaceMarks {
    QList<QLineF> seen;
    QList<QLineF> hidden; ///< Behind some surface.

    /// A light rim keeps them legible on ink and on paper. The hidden ones show faintly.
    void paint(QPainter& painter, QColor color, double width) const;
};

/// Projects points of one object's surface.
class SurfaceProjector {
public:
    struct Spot {
        QPointF pixel;
        bool seen = false;
    };

    SurfaceProjector(PaintContext& context, const Projection& projection, Id object);

    /// Nothing for a point behind the eye.
    std::optional<Spot> spotOf(const SurfacePoint& point) const;
    void trace(std::span<const SurfacePoint> curve, SurfaceMarks& marks) const;
    /// Sides of the object's mesh; of very many, only some.
    void traceSides(std::span<const uint32_t> sides, SurfaceMarks& marks) const;

private:
    const ScenePicker& m_picker;
    Projection m_projection;
    PosedObject m_object;
};

void paintDot(QPainter& painter, QPointF at, double radius, QColor color);

} // namespace burin
