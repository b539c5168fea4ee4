#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// The scene as other programs can take it. Only shown objects have a mesh, and each mesh has directions and lines.
/// Every skinned vertex has weights, and each skin names existing nodes, once each, below a common root.
/// Nodes keep their ids, and meshes their vertices and triangles. Throws an Error, without a path, if nothing is shown.
Scene exportableScene(Scene scene, const Progress& progress);

/// The vertex colour that stores a direction and its mask.
vec4 colorOfDirection(vec4 direction, Axes axes);

/// The scene's material for one part of an object.
QString materialNameOf(const Node& node, size_t part);
Surface surfaceOfPart(const MeshAsset& asset, size_t part);

/// The clip with only those channels that move something, and with a key at its very end.
Clip exportableClip(const Scene& scene, const Clip& clip);

} // namespace burin
