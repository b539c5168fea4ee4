#pragma once

namespace burin {

class Studio;

/// A panel over the picture with the samples, the recent files and ways to begin a scene. It goes with the first
/// choice, with Escape, or with a click beside it.
void showStartScreen(Studio& studio);

} // namespace burin
