#pragma once

#include "core/base/progress.h"
#include "core/scene/mesh_asset.h"

namespace burin {

/// What a bake does where directions were brushed, filled or guided. Locked areas and painted tones always stay.
enum class PaintedAreas { Keep, Replace };

/// Whether any of its directions, or its mask, were painted or are locked.
bool hasPaintedDirections(const MeshAsset& asset);

/// Lays the paint of `before` over `baked`, whose directions are new. Both have the same mesh. Painted lines stay where
/// they lie; with `mayKeepAll` so do the others, if the directions there have hardly changed.
void keepPaint(const MeshAsset& before, MeshAsset& baked, PaintedAreas areas, bool mayKeepAll,
               const Progress& progress);

} // namespace burin
