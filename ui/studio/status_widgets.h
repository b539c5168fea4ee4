#pragma once

namespace burin {

class Studio;

/// The status bar's hints, the progress of tasks and the size of the scene.
void installStatusBar(Studio& studio);

} // namespace burin
