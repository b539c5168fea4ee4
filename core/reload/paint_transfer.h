#pragma once

#include "core/base/progress.h"
#include "core/scene/mesh_asset.h"

namespace burin {

/// The mesh as it came, before paint refined or cut it.
const Mesh& uncutMeshOf(const MeshAsset& asset);

bool hasPaint(const MeshAsset& asset);

/// Guides, drawn lines or dabs.
bool hasMarks(const MeshAsset& asset);

/// The same asset in another mesh space, as far as paint and marks go.
MeshAsset movedTo(const dmat4& newFromOld, MeshAsset asset);

/// Lays the paint, mask and marks of `from` over the fresh bake of `to`, a remodelled version of the same mesh.
void transferPaint(const MeshAsset& from, MeshAsset& to, const Progress& progress);

} // namespace burin
