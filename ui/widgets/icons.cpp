#include "ui/widgets/icons.h"

#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>
#include <QToolButton>

namespace burin {
namespace {

class TintedIconEngine : public QIconEngine {
public:
    explicit TintedIconEngine(QString name) : m_name(std::move(name)) {}

    QIconEngine* clone() const override { return new TintedIconEngine(m_name); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QColor enabled = state == QIcon::On ? theme::accent : theme::text;
        const QColor color = mode == QIcon::Disabled ? theme::disabledText : enabled;
        const int side = std::min(size.width(), size.height());
        const QString key = m_name + color.name() + QString::number(side);
        QPixmap result;
        if (side > 0 && !QPixmapCache::find(key, &result)) {
            result = QPixmap(side, side);
            result.fill(Qt::transparent);
            QPainter painter(&result);
            QSvgRenderer(":/resources/icons/" + m_name + ".svg").render(&painter);
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(result.rect(), color);
            painter.end();
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    QString m_name;
};

QToolButton* flatButton(QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setAutoRaise(true);
    button->setIconSize({16, 16});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

QIcon icon(const QString& name) {
    return QIcon(new TintedIconEngine(name));
}

QToolButton* iconButton(const QString& iconName, const QString& toolTip, QWidget* parent) {
    QToolButton* button = flatButton(parent);
    button->setIcon(icon(iconName));
    button->setToolTip(plainToolTip(toolTip));
    button->setAccessibleName(toolTip);
    return button;
}

QToolButton* actionButton(QAction* action, QWidget* parent) {
    QToolButton* button = flatButton(parent);
    button->setDefaultAction(action);
    return button;
}

} // namespace burin
