#include "ui/paint/brush_cursor.h"

#include "core/paint/footprint.h"
#include "ui/paint/axis_picker.h"
#include "ui/paint/surface_marks.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

void paintFlatCursor(QPainter& painter, QPointF at, double radius) {
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(QColor(255, 255, 255, 215), 3.5), QPen(theme::fill, 1.25)}) {
        painter.setPen(pen);
        painter.drawEllipse(at, radius, radius);
    }
}

} // namespace

void paintBrushCursor(QPainter& painter, PaintContext& context, const Projection& projection, const Brush& brush,
                      const PathSample& sample) {
    const PaintView view = context.view(projection);
    const std::optional<RayHit> hit = view.pick(sample.pixel);
    if (!hit || !context.cache().isReady(view.scene, hit->object, brush.symmetry)) {
        paintFlatCursor(painter, {sample.pixel.x, sample.pixel.y}, brush.radiusAt(sample.pressure));
        return;
    }
    const std::vector<Dab> dabs =
        context.cache().withImages(view.scene, view.dabAt(*hit, sample, brush), brush.symmetry);
    for (const Dab& dab : dabs) {
        const bool isImage = &dab != dabs.data();
        const QColor color = isImage ? theme::axisZ : theme::accent;
        const PaintSurfaceRef surface = context.cache().surfaces()->of(view.scene, dab.object);
        const SurfaceProjector projector(context, projection, dab.object);
        if (!isImage && (brush.turnsLines() || brush.shades()) && brush.falloff > 0.05 && brush.falloff < 0.95) {
            SurfaceMarks core;
            projector.trace(rimOf(*surface, dab, float(1 - brush.falloff)), core);
            painter.setOpacity(0.7);
            core.paint(painter, color, 1);
            painter.setOpacity(1);
        }
        SurfaceMarks rim;
        projector.trace(rimOf(*surface, dab, 1), rim);
        rim.paint(painter, color, 2);
        if (const auto centre = projector.spotOf(dab.point); centre && centre->seen) {
            const bool showsAxis = brush.kind == BrushKind::Axis && !isImage;
            paintDot(painter, centre->pixel, showsAxis ? 6 : 2.5, showsAxis ? colorOfAxis(brush.axis) : color);
        }
    }
}

} // namespace burin
