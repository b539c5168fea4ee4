#include "ui/viewport/wipe.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

constexpr int wipeKnobRadius = 13;

} // namespace

void paintWipe(QPainter& painter, QSize size, double position, const Comparison& comparison) {
    const QPointF knob(std::round(size.width() * position), size.height() / 2.0);
    painter.setPen(QPen(theme::accent, 2));
    painter.drawLine(QPointF(knob.x(), 0), QPointF(knob.x(), size.height()));
    if (!comparison.isSideBySide) {
        painter.setBrush(theme::panel);
        painter.drawEllipse(knob, wipeKnobRadius, wipeKnobRadius);
        icon("wipe").paint(&painter, QRect(knob.toPoint() - QPoint(8, 8), QSize(16, 16)));
    }
    paintTag(painter, {knob.x() - 8, 20}, comparison.leftLabel, Qt::AlignRight);
    paintTag(painter, {knob.x() + 8, 20}, comparison.rightLabel, Qt::AlignLeft);
}

std::unique_ptr<Drag> beginWipeDrag(Viewport& viewport, const PointerInput& input) {
    const double start = viewport.wipe();
    const double offset = input.position.x() - start * viewport.width();
    const bool onKnob = std::abs(input.position.y() - viewport.height() / 2.0) <= wipeKnobRadius;
    if (!viewport.isComparing() || viewport.isSideBySide() || input.button != Qt::LeftButton ||
        input.modifiers != Qt::NoModifier || std::abs(offset) > (onKnob ? wipeKnobRadius : 6)) {
        return nullptr;
    }
    return makeDrag([&viewport, offset](
                        const PointerInput& now) { viewport.setWipe((now.position.x() - offset) / viewport.width()); },
                    [&viewport, start] { viewport.setWipe(start); });
}

} // namespace burin
