#pragma once

namespace burin {

class Studio;

/// The dock that lists the scene's nodes, and the command that renames one.
void installOutliner(Studio& studio);

} // namespace burin
