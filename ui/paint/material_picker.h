#pragma once

#include "ui/paint/option_bar.h"

namespace burin {

/// Adds a list of the scene's and the library's materials, and whether their border is inked. Returns both as one.
QWidget* addMaterialPicker(PaintOptionBar& bar, PaintContext& context);

/// The chosen material, as it is to be put on the open scene.
Dressing chosenDressing(PaintContext& context);

} // namespace burin
