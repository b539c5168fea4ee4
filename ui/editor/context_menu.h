#pragma once

#include <QPoint>

namespace burin {

class Studio;

/// Pops up the commands that suit the selection, at a place on the screen.
void showContextMenu(Studio& studio, QPoint at);

/// A right click in the viewport selects what is under it and shows that menu, unless a brush is in hand.
void installContextMenu(Studio& studio);

} // namespace burin
