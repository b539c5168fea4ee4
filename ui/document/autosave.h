#pragma once

namespace burin {

class SceneFiles;
class Studio;

/// Copies unsaved work aside between gestures, `autosave/seconds` in the settings after it changed, and offers at the
/// next start what a crash left behind.
void installAutosave(Studio& studio, SceneFiles& files);

} // namespace burin
