#pragma once

#include "ui/viewport/tool.h"

namespace burin {

class Studio;

/// Selects by a click or a box, as the select tool does; for tools whose handles a press has missed.
/// Null for any button but the left. With `takesPieces`, an object in a piece stands for all of that, and a box passes
/// over a room.
std::unique_ptr<Drag> beginSelecting(Studio& studio, const PointerInput& press, bool takesPieces = false);

/// The select tool, the commands that select, and the outline around the selection.
void installSelectTool(Studio& studio);

} // namespace burin
