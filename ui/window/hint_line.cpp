#include "ui/window/hint_line.h"

#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {

HintLine::HintLine() {
    setFixedHeight(theme::rowHeight);
}

void HintLine::setHint(const QString& hint) {
    if (std::exchange(m_hint, hint) != hint) {
        update();
    }
}

void HintLine::setTip(const QString& tip) {
    if (std::exchange(m_tip, tip) != tip) {
        update();
    }
}

void HintLine::paintEvent(QPaintEvent* /*event*/) {
    constexpr int margin = 6;
    constexpr int longestInput = 24;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    int left = margin;
    for (const QString& part : text().split(" | ", Qt::SkipEmptyParts)) {
        const qsizetype colon = part.indexOf(": ");
        const bool hasInput = colon > 0 && colon <= longestInput && !part.endsWith('.');
        const QString input = hasInput ? part.left(colon) : QString();
        const QString effect = hasInput ? part.mid(colon + 2) : part;
        const QRect cap(left, 2, hasInput ? fontMetrics().horizontalAdvance(input) + 10 : 0, height() - 4);
        const int textLeft = hasInput ? cap.right() + margin : left;
        const int right = textLeft + fontMetrics().horizontalAdvance(effect);
        if (right > width() && left > margin) {
            break;
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme::header);
        painter.drawRoundedRect(cap, 3, 3);
        painter.setPen(theme::text);
        painter.drawText(cap, Qt::AlignCenter, input);
        painter.setPen(theme::dimText);
        painter.drawText(QRect(textLeft, 0, width() - textLeft, height()), Qt::AlignVCenter,
                         fontMetrics().elidedText(effect, Qt::ElideRight, width() - textLeft));
        left = right + 16;
    }
}

} // namespace burin
