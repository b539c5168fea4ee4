#pragma once

namespace burin {

class Studio;

/// The skeleton overlay and the tool that turns bones.
void installPoseTool(Studio& studio);

} // namespace burin
