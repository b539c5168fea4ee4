#pragma once

#include "core/files/preset_file.h"

#include <QImage>

namespace burin {

class Renderer;

/// A small still life in the preset's look.
QImage drawPresetPicture(Renderer& renderer, const Preset& preset, QSize size);

} // namespace burin
