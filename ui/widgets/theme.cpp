#include "ui/widgets/theme.h"

#include "core/base/file_io.h"

#include <QApplication>
#include <QComboBox>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>

#include <set>

namespace burin {
namespace {

class StudioStyle : public QProxyStyle {
public:
    StudioStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        // Alt orbits, so letting go of it must not hand the keyboard to the menu bar.
        static const std::set<StyleHint> off{SH_MenuBar_AltKeyNavigation, SH_UnderlineShortcut,
                                             SH_ComboBox_Popup,           SH_DialogButtonBox_ButtonsHaveIcons,
                                             SH_EtchDisabledText,         SH_ComboBox_AllowWheelScrolling};
        return off.contains(hint) ? 0 : QProxyStyle::styleHint(hint, option, widget, result);
    }

    using QProxyStyle::polish;
    void polish(QWidget* widget) override {
        QProxyStyle::polish(widget);
        if (qobject_cast<QComboBox*>(widget) != nullptr) {
            widget->installEventFilter(this);
        }
    }

protected:
    /// The wheel passes through a combo box to the panel that scrolls.
    bool eventFilter(QObject* /*box*/, QEvent* event) override {
        if (event->type() == QEvent::Wheel) {
            event->ignore();
        }
        return event->type() == QEvent::Wheel;
    }
};

QPalette studioPalette() {
    QPalette palette(theme::control, theme::panel);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme::text);
        palette.setColor(QPalette::Disabled, role, theme::disabledText);
    }
    palette.setColor(QPalette::Base, theme::well);
    palette.setColor(QPalette::AlternateBase, theme::panel);
    palette.setColor(QPalette::ToolTipBase, theme::frame);
    palette.setColor(QPalette::PlaceholderText, theme::disabledText);
    palette.setColor(QPalette::Highlight, theme::selected);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, theme::accent);
    return palette;
}

QString studioStyleSheet() {
    const std::map<QString, QColor> colors{
        {"@frame", theme::frame},   {"@well", theme::well},         {"@panel", theme::panel},
        {"@header", theme::header}, {"@control", theme::control},   {"@hover", theme::hover},
        {"@fill", theme::fill},     {"@text", theme::text},         {"@dimText", theme::dimText},
        {"@accent", theme::accent}, {"@selected", theme::selected}, {"@disabledText", theme::disabledText}};
    QString sheet = QString::fromUtf8(readFile(":/resources/studio/theme.qss"));
    for (const auto& [name, color] : colors) {
        sheet.replace(name, color.name());
    }
    return sheet;
}

} // namespace

void applyTheme() {
    if (!qApp->styleSheet().isEmpty()) {
        return;
    }
    QApplication::setStyle(new StudioStyle);
    QApplication::setPalette(studioPalette());
    QFont font = QApplication::font();
    font.setPixelSize(12);
    QApplication::setFont(font);
    qApp->setStyleSheet(studioStyleSheet());
}

void paintTag(QPainter& painter, QPointF at, const QString& text, Qt::Alignment side) {
    QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(text) + 16, theme::rowHeight);
    box.moveCenter(at);
    if (side.testFlag(Qt::AlignLeft)) {
        box.moveLeft(at.x());
    } else if (side.testFlag(Qt::AlignRight)) {
        box.moveRight(at.x());
    }
    painter.save();
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::panel);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(theme::text);
    painter.drawText(box, Qt::AlignCenter, text);
    painter.restore();
}

} // namespace burin
