#pragma once

#include <QLabel>

/// Qt reads markup in labels and tooltips, and mnemonics in menus. These keep a user's text as it is.
namespace burin {

QLabel* plainLabel(const QString& text, QWidget* parent = nullptr);
/// Gray and wrapped, for explanations and empty states.
QLabel* noteLabel(const QString& text, QWidget* parent = nullptr);
/// A tooltip with an optional gray second paragraph.
QString plainToolTip(const QString& title, const QString& detail = {});
/// For a menu entry, a button or a tab.
QString escapeMnemonic(QString text);
/// "&Open…" becomes "Open".
QString withoutMnemonic(QString text);
/// "woodcut" becomes "Woodcut".
QString capitalized(QString text);

/// One line of plain text that gives way, with an ellipsis, where there is no room.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const QString& text = {}, QWidget* parent = nullptr);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace burin
