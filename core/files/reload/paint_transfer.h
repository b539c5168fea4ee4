#pragma once

#include "core/base/progress.h"
#include "core/scene/mesh_asset.h"

namespace burin {

/// The mesh as it came, before paint refined or cut it.
const Mesh& uncutMeshOf(const MeshAsset& asset);

bool hasPaint(const MeshAsset& asset);

/// The same asset in another mesh space, as far as paint and guides go.
MeshAsset movedTo(const dmat4& newFromOld, MeshAsset asset);

/// Lays the paint, mask and guides of `from` over the fresh bake of `to`, a remodelled version of the same mesh.
void transferPaint(const MeshAsset& from, MeshAsset& to, const Progress& progress);

} // namespace burin
