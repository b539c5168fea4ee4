#pragma once

#include "core/paint/brush.h"
#include "core/paint/paint_surface.h"

namespace burin {

struct WalkedVertex {
    uint32_t vertex = 0;
    uint32_t from = 0;  ///< The neighbour from which it was reached, which comes earlier; itself for the first.
    float distance = 0; ///< Along the surface, in radii.
};

/// The vertices less than one radius from the dab along the surface, so never those across a gap. Vertices at one
/// position count as one, unless `seams` is given and they have different directions in it.
/// The cost depends only on how many there are.
std::vector<WalkedVertex> walkSurface(const PaintSurface& surface, const Dab& dab, const DirectionField* seams);

} // namespace burin
