#pragma once

#include "core/files/preset_file.h"

namespace burin {

class Studio;

/// Applies a preset as one undo step. If that touches materials, it first shows which goes to which, with the result in
/// the viewport, and lets the user choose others.
void offerPreset(Studio& studio, const Preset& preset, PresetParts parts);

} // namespace burin
