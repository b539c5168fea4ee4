#pragma once

#include "core/paint/paint_surface.h"

namespace burin {

/// Room enough for the lines of a changed part to join up with the rest.
constexpr float blendingReach = 0.05F;

/// Brings the asset's lines in step with its directions, which were `before`. If only a part of the mesh has turned,
/// the lines farther than `reach` from it, as a share of the diagonal, stay.
/// An asset without lines gets none.
void refreshLines(MeshAsset& asset, const DirectionField& before, PaintSurfaces& surfaces, float reach,
                  const Progress& progress);

} // namespace burin
