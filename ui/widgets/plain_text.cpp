#include "ui/widgets/plain_text.h"

#include "ui/widgets/theme.h"

#include <QPainter>
#include <QRegularExpression>

namespace burin {

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* noteLabel(const QString& text, QWidget* parent) {
    QLabel* label = plainLabel(text, parent);
    label->setWordWrap(true);
    label->setProperty("dim", true);
    return label;
}

QString plainToolTip(const QString& title, const QString& detail) {
    constexpr int longestLine = 60;
    const auto escaped = [](const QString& text) { return text.toHtmlEscaped().replace('\n', "<br>"); };
    const QString second =
        detail.isEmpty() ? "" : "<br><span style='color:" + theme::dimText.name() + "'>" + escaped(detail) + "</span>";
    const bool isShort = std::max(title.size(), detail.size()) <= longestLine;
    return (isShort ? "<p style='white-space:pre'>" : "<p>") + escaped(title) + second + "</p>";
}

QString escapeMnemonic(QString text) {
    return text.replace('&', "&&");
}

QString withoutMnemonic(QString text) {
    static const QRegularExpression mnemonic("&(.)");
    return text.replace(mnemonic, "\\1").remove(u'…');
}

QString capitalized(QString text) {
    return text.replace(0, 1, text.left(1).toUpper());
}

ElidedLabel::ElidedLabel(const QString& text, QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setText(text);
}

QSize ElidedLabel::minimumSizeHint() const {
    return {0, QLabel::minimumSizeHint().height()};
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    const QRect area = contentsRect();
    painter.drawText(area, int(alignment()), fontMetrics().elidedText(text(), Qt::ElideRight, area.width()));
}

} // namespace burin
