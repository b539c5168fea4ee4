#pragma once

#include "core/base/progress.h"
#include "core/scene/mesh_asset.h"

namespace burin {

constexpr size_t subdivisionBudget = 100'000;

/// Halves edges until the mesh is fine enough for dabs of this size: everywhere if that takes no more than about
/// `budget` triangles, and otherwise as far around `center` as they go. The shape stays exactly as it is, and so do
/// parts, UVs, skin, morphs, paint and lines. Throws an Error if the mesh would pass the limit of triangles.
void subdivideFor(MeshAsset& asset, vec3 center, const mat3& brushFromMesh, size_t budget = subdivisionBudget,
                  const Progress& progress = {});

} // namespace burin
