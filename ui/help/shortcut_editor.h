#pragma once

namespace burin {

class Studio;

/// Edit > Keyboard Shortcuts.
void installShortcutEditor(Studio& studio);

} // namespace burin
