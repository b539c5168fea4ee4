#pragma once

#include "core/base/progress.h"
#include "core/scene/mesh_asset.h"

namespace burin {

/// Both cut the mesh of `to`, which is freshly baked, as paint has cut that of `from`, and give it the parts that were
/// painted there. They return the directions, paint and lines of `from` on that new mesh.

/// For a mesh with the triangles that `from` had before it was cut, wherever its vertices have moved.
MeshAsset recutAlike(const MeshAsset& from, MeshAsset& to);

/// For any other. Each place takes after the nearest of `from` within `reach`.
MeshAsset recutByNearest(const MeshAsset& from, MeshAsset& to, float reach, const Progress& progress);

/// How many parts it had in its file. If that is a bake, painted ones are among them.
size_t ownPartCount(const MeshAsset& asset);
/// The surfaces of a model's own parts, followed by those of the parts that were painted on `from`.
std::vector<Surface> withPaintedSurfaces(std::vector<Surface> surfaces, const MeshAsset& from);

} // namespace burin
