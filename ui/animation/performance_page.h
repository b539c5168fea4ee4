#pragma once

class QMenu;

namespace burin {

class Studio;

/// Adds a submenu of the clips that the selected character can play, if there are any.
void addClipMenu(Studio& studio, QMenu& menu);

/// The section of the Object page that gives a character its own clip, time and speed.
void installPerformancePage(Studio& studio);

} // namespace burin
