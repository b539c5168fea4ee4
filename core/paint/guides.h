#pragma once

#include "core/paint/paint_surface.h"

namespace burin {

struct Steering {
    bool keepsBrushwork = true; ///< What was brushed or filled then gives way only close to a guide that is new.
    bool softBorder = false;
    bool symmetric = false; ///< Lines then owe nothing to the baked ones around them, which are not symmetric.
};

/// Gives the asset other guides. Within the reach of those that come or go, lines then run along the guides and
/// smoothly between them, or as they were baked where no guide reaches. Nothing else changes.
/// Returns the share of that area which kept its brushwork.
double setGuides(MeshAsset& asset, PaintSurfaces& surfaces, std::vector<Guide> guides, const Steering& steering = {},
                 const Progress& progress = {});

} // namespace burin
