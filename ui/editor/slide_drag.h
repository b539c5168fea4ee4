#pragma once

#include "ui/viewport/tool.h"

namespace burin {

class Studio;

/// For a press on a piece, or on any selected object: a drag slides it over the surfaces under the pointer, and a click
/// is left to `click`. Null for a press on anything else.
std::unique_ptr<Drag> beginSliding(Studio& studio, const PointerInput& press, std::unique_ptr<Drag>& click);

} // namespace burin
