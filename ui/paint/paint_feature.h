#pragma once

namespace burin {

class Studio;

/// The brushes, the fill and the guides, with their menu and keys.
void installPaint(Studio& studio);

} // namespace burin
