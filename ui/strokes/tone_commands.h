#pragma once

namespace burin {

class Studio;

/// Loads a set of tone images into the current material, and saves its tonal art map.
void installToneCommands(Studio& studio);

} // namespace burin
