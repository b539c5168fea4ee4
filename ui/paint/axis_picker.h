#pragma once

#include "ui/paint/option_bar.h"

namespace burin {

/// The vertex colour that stands for a direction.
QColor colorOfAxis(vec3 axis);

/// Adds a swatch of the axis, which opens a trackball with fields, and a button to pick the axis from the surface.
/// Returns the widget that holds both.
QWidget* addAxisPicker(PaintOptionBar& bar, PaintContext& context);

} // namespace burin
