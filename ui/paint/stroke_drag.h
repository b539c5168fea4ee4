#pragma once

#include "ui/paint/paint_context.h"

namespace burin {

/// Paints from the press on, as one undo step.
std::unique_ptr<Drag> beginStroke(PaintContext& context, const Brush& brush, const QString& label,
                                  const PointerInput& press);

/// Sizes the brush by a sideways drag, or sets its strength by an upright one. Without a kind it has none.
std::unique_ptr<Drag> beginBrushAdjustment(PaintContext& context, std::optional<BrushKind> kind,
                                           const PointerInput& press);

} // namespace burin
