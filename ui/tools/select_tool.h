#pragma once

#include "ui/tools/tool.h"

namespace burin {

class Studio;

/// Selects by a click or a box, as the select tool does; for tools whose handles a press has missed.
/// Null for any button but the left.
std::unique_ptr<Drag> beginSelecting(Studio& studio, const PointerInput& press);

/// The select tool, the commands that select, and the outline around the selection.
void installSelectTool(Studio& studio);

} // namespace burin
