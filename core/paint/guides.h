#pragma once

#include "core/paint/paint_surface.h"

namespace burin {

/// Gives the asset other guides, and steers the directions and lines of every connected part that has one: along the
/// guides, and smoothly between them. A part that loses its last guide goes back to its baked directions.
///
/// Brushwork is wherever the directions differ from what the former guides, or the bake, had made of them. If it is
/// kept, it gives way only close to a guide that is new. Returns the share of the steered vertices that kept it.
double setGuides(MeshAsset& asset, PaintSurfaces& surfaces, std::vector<Guide> guides, bool keepsBrushwork,
                 const Progress& progress = {});

} // namespace burin
