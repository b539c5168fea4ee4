#pragma once

#include "ui/paint/paint_context.h"

namespace burin {

/// Draws the brush's rim, and where its falloff begins, as they lie on the surface under a pixel, with their mirror
/// images. Beside the model, and until the mesh is ready, they are plain circles.
void paintBrushCursor(QPainter& painter, PaintContext& context, const Projection& projection, const Brush& brush,
                      const PathSample& sample);

} // namespace burin
