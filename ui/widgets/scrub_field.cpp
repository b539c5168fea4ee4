#include "ui/widgets/scrub_field.h"

#include "core/base/text.h"
#include "ui/widgets/theme.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QPainterPath>
#include <QToolTip>

namespace burin {
namespace {

constexpr double scrubCurve = 2.5;

double roundedTo(double value, double step) {
    // Dividing by a whole number gives 0.3 where multiplying would give 0.30000000000000004.
    return step < 1 ? std::round(value / step) / std::round(1 / step) : std::round(value / step) * step;
}

} // namespace

ScrubField::ScrubField(double minimum, double maximum, QWidget* parent)
    : QWidget(parent), m_minimum(minimum), m_maximum(maximum) {
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::SizeHorCursor);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setStatusTip("Drag: change | Shift: finely | Ctrl: in steps | Click: type a value");
}

void ScrubField::setLabel(const QString& label) {
    m_label = label;
    setAccessibleName(label);
    updateGeometry();
    update();
}

void ScrubField::setUnit(const QString& unit) {
    m_unit = unit;
    update();
}

void ScrubField::setRange(double minimum, double maximum) {
    m_minimum = minimum;
    m_maximum = maximum;
    update();
}

void ScrubField::setValue(double value) {
    if (std::exchange(m_value, value) != value) {
        update();
    }
}

QSize ScrubField::sizeHint() const {
    return {fontMetrics().horizontalAdvance(m_label + m_unit) + 64, theme::rowHeight};
}

QSize ScrubField::minimumSizeHint() const {
    return {36, theme::rowHeight};
}

bool ScrubField::hasBar() const {
    return m_maximum > m_minimum && m_maximum - m_minimum < 1e6;
}

/// Sizes and counts are mostly small, so their low end gets more of the bar.
bool ScrubField::isCurved() const {
    return m_minimum >= 0 && m_maximum >= 20 && m_unit != u"°" && m_unit != u"%";
}

double ScrubField::placeOf(double value) const {
    const double share = std::clamp((value - m_minimum) / (m_maximum - m_minimum), 0.0, 1.0);
    return isCurved() ? std::pow(share, 1 / scrubCurve) : share;
}

double ScrubField::valueAt(double place) const {
    const double share = std::clamp(place, 0.0, 1.0);
    return std::lerp(m_minimum, m_maximum, isCurved() ? std::pow(share, scrubCurve) : share);
}

double ScrubField::movedBy(double value, double pixels) const {
    return hasBar() ? valueAt(placeOf(value) + pixels / std::max(width(), 120)) : value + pixels * m_stepPerPixel;
}

/// The power of ten next below what one pixel changes here.
double ScrubField::roundStep(double value) const {
    const double perPixel = std::max(movedBy(value, 2) - value, value - movedBy(value, -2));
    return std::max(std::pow(10, std::floor(std::log10(std::max(perPixel, 1e-6)))), m_integer ? 1.0 : 0.0);
}

QString ScrubField::number() const {
    if (m_integer) {
        return QString::number(m_value, 'f', 0);
    }
    const double size = std::abs(m_value);
    if (size > 1e-9 && size < 0.01) {
        return QString::number(m_value, 'g', 2);
    }
    return QString::number(size <= 1e-9 ? 0 : m_value, 'f', size >= 100 || m_unit == u"°" || m_unit == u"px" ? 1 : 2);
}

void ScrubField::change(double value) {
    value = std::clamp(m_integer ? std::round(value) : value, m_minimum, m_maximum);
    if (value != m_value) {
        setValue(value);
        emit edited(value);
    }
}

void ScrubField::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QPainterPath shape;
    shape.addRoundedRect(rect(), 3, 3);
    const bool lit = isEnabled() && (underMouse() || m_phase == Phase::Dragging);
    painter.fillPath(shape, lit ? theme::hover : theme::control);
    if (hasBar() && isEnabled()) {
        const double zero = m_minimum < 0 ? placeOf(0) * width() : 0;
        painter.setClipRect(QRectF(QPointF(zero, 0), QPointF(placeOf(m_value) * width(), height())).normalized());
        painter.fillPath(shape, m_phase == Phase::Dragging ? theme::selected : theme::fill);
        painter.setClipping(false);
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.strokePath(shape, QPen(theme::accent, 2));
    }
    const QString shown = number() + (m_unit.isEmpty() || m_unit == u"°" ? "" : " ") + m_unit;
    const QRect area = rect().adjusted(6, 0, -6, 0);
    painter.setPen(isEnabled() ? theme::text : theme::disabledText);
    painter.drawText(m_label.isEmpty() ? rect() : area,
                     Qt::AlignVCenter | (m_label.isEmpty() ? Qt::AlignHCenter : Qt::AlignRight), shown);
    const int room = area.width() - fontMetrics().horizontalAdvance(shown) - 2;
    painter.drawText(area, Qt::AlignVCenter, fontMetrics().elidedText(m_label, Qt::ElideRight, room));
}

bool ScrubField::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && m_phase == Phase::Dragging) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Hide || event->type() == QEvent::WindowDeactivate) {
        endDrag(false);
    }
    return QWidget::event(event);
}

void ScrubField::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        m_phase = Phase::Pressed;
        m_lastX = event->position().x();
    } else {
        endDrag(true);
    }
}

void ScrubField::mouseMoveEvent(QMouseEvent* event) {
    const double pixels = event->position().x() - m_lastX;
    if (m_phase == Phase::Pressed && std::abs(pixels) >= 3) {
        m_phase = Phase::Dragging;
        m_beforeDrag = m_unrounded = m_value;
        emit dragStarted();
    }
    if (m_phase != Phase::Dragging) {
        return;
    }
    const bool fine = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool stepped = event->modifiers().testFlag(Qt::ControlModifier);
    m_lastX = event->position().x();
    m_unrounded = movedBy(m_unrounded, fine ? pixels / 10 : pixels);
    const bool atEnd = m_unrounded <= m_minimum || m_unrounded >= m_maximum;
    change(atEnd ? m_unrounded
                 : roundedTo(m_unrounded, roundStep(m_unrounded) * (fine ? 0.1 : 1) * (stepped ? 10 : 1)));
}

void ScrubField::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    const bool clicked = m_phase == Phase::Pressed;
    endDrag(false);
    if (clicked) {
        beginTyping();
    }
}

void ScrubField::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_phase == Phase::Dragging) {
        if (key == Qt::Key_Escape || event->matches(QKeySequence::Undo)) {
            endDrag(true);
        }
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const double step = roundStep(m_value);
        change(roundedTo(m_value + (key == Qt::Key_Left ? -step : step), step));
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2) {
        beginTyping();
    } else {
        event->ignore();
    }
}

void ScrubField::endDrag(bool cancelled) {
    if (std::exchange(m_phase, Phase::Idle) != Phase::Dragging) {
        return;
    }
    if (cancelled) {
        change(m_beforeDrag);
    }
    update();
    emit dragEnded(cancelled);
}

void ScrubField::beginTyping() {
    if (m_editor != nullptr) {
        return;
    }
    m_editor = new QLineEdit(QString::number(m_value, 'g', 8), this);
    m_editor->setAlignment(Qt::AlignCenter);
    m_editor->setGeometry(rect());
    m_editor->installEventFilter(this);
    m_editor->show();
    m_editor->setFocus();
    m_editor->selectAll();
}

void ScrubField::endTyping(bool accepted) {
    QLineEdit* editor = std::exchange(m_editor, nullptr);
    QString text = editor->text().trimmed();
    if (editor->hasFocus()) {
        setFocus();
    }
    editor->hide();
    editor->deleteLater();
    if (!accepted || !editor->isModified()) {
        return;
    }
    if (text.endsWith(m_unit)) {
        text.chop(m_unit.size());
    }
    const std::optional<double> typed = parseNumber(text.trimmed());
    if (!typed || *typed < m_minimum || *typed > m_maximum) {
        const QString range = QString("Takes a number from %1 to %2.").arg(m_minimum).arg(m_maximum);
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), hasBar() || typed ? range : "Takes a number.");
    }
    if (typed) {
        change(*typed);
    }
}

bool ScrubField::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_editor) {
        return false;
    }
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        endTyping(true);
    } else if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Escape) {
            endTyping(key != Qt::Key_Escape);
            return true;
        }
        if (key == Qt::Key_Tab || key == Qt::Key_Backtab) {
            endTyping(true);
            focusNextPrevChild(key == Qt::Key_Tab);
            if (auto* next = qobject_cast<ScrubField*>(window()->focusWidget())) {
                next->beginTyping();
            }
            return true;
        }
    }
    return false;
}

} // namespace burin
