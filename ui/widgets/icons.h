#pragma once

#include <QIcon>

class QAction;
class QToolButton;

namespace burin {

/// resources/icons/NAME.svg in the theme's colours, sharp at any size. Only its shape counts: icons are drawn on a
/// grid of 20, with round strokes 1.5 wide.
QIcon icon(const QString& name);

/// A small flat button.
QToolButton* iconButton(const QString& iconName, const QString& toolTip, QWidget* parent = nullptr);
QToolButton* actionButton(QAction* action, QWidget* parent = nullptr);

} // namespace burin
