#pragma once

namespace burin {

class Studio;

/// The commands that fit, tip, mirror, align and repeat the selection.
void installArrangeCommands(Studio& studio);

} // namespace burin
