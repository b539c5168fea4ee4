#pragma once

namespace burin {

class Studio;

/// Undo, redo and the history panel.
void installHistory(Studio& studio);

} // namespace burin
