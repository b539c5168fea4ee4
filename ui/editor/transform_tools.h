#pragma once

namespace burin {

class Studio;

/// The move, turn and scale tools.
void installTransformTools(Studio& studio);

} // namespace burin
