#pragma once

#include "ui/viewport/viewport.h"

namespace burin {

void paintWipe(QPainter& painter, QSize size, double position, const Comparison& comparison);
/// Null unless the press is on the wipe's line.
std::unique_ptr<Drag> beginWipeDrag(Viewport& viewport, const PointerInput& input);

} // namespace burin
