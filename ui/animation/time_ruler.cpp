#include "ui/animation/time_ruler.h"

#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace burin {
namespace {

constexpr double rulerMargin = 8;

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
double roundInterval(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (power * factor >= least) {
            return power * factor;
        }
    }
    return power * 10;
}

} // namespace

TimeRuler::TimeRuler() {
    setObjectName("timeRuler");
    setMinimumWidth(80);
    setFixedHeight(26);
    setStatusTip("Drag: scrub through the clip");
}

void TimeRuler::setTime(double seconds, double length) {
    if (seconds != m_seconds || length != m_length) {
        m_seconds = seconds;
        m_length = length;
        update();
    }
}

double TimeRuler::placeOf(double seconds) const {
    return rulerMargin + (width() - 2 * rulerMargin) * std::clamp(seconds / m_length, 0.0, 1.0);
}

void TimeRuler::paintEvent(QPaintEvent* /*event*/) {
    constexpr int ticksPerLabel = 5;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::well);
    painter.drawRoundedRect(rect(), 3, 3);
    if (!(m_length > 0) || !std::isfinite(m_length)) {
        return;
    }
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    const double tickSeconds = roundInterval(m_length * 80 / width()) / ticksPerLabel;
    for (int tick = 0; tick * tickSeconds <= m_length; ++tick) {
        const double x = std::round(placeOf(tick * tickSeconds));
        const bool labelled = tick % ticksPerLabel == 0;
        painter.fillRect(QRectF(x, labelled ? 4 : height() - 5, 1, height()), labelled ? theme::hover : theme::control);
        const QString label = QString::number(tick * tickSeconds);
        if (labelled && x + 6 + painter.fontMetrics().horizontalAdvance(label) < width()) {
            painter.setPen(theme::dimText);
            painter.drawText(QPointF(x + 4, 14), label);
        }
    }
    const double head = std::round(placeOf(m_seconds));
    painter.fillRect(QRectF(head - 1, 0, 2, height()), theme::accent);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::accent);
    painter.drawPolygon(QPolygonF({{head - 5, 0}, {head + 5, 0}, {head, 7}}));
}

void TimeRuler::mousePressEvent(QMouseEvent* event) {
    emit scrubbingChanged(true);
    mouseMoveEvent(event);
}

void TimeRuler::mouseMoveEvent(QMouseEvent* event) {
    const double share = (event->position().x() - rulerMargin) / (width() - 2 * rulerMargin);
    emit scrubbed(std::clamp(share, 0.0, 1.0) * m_length);
}

void TimeRuler::mouseReleaseEvent(QMouseEvent* /*event*/) {
    emit scrubbingChanged(false);
}

} // namespace burin
