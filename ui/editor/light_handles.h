#pragma once

namespace burin {

class Studio;

/// Handles that move and turn the lights, and the commands that add one.
void installLightHandles(Studio& studio);

} // namespace burin
