#pragma once

namespace burin {

class Studio;

/// The browser of presets: whole looks that are applied to the scene, all or in part.
void installPresetDock(Studio& studio);

} // namespace burin
