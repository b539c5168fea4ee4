#pragma once

#include "core/scene/scene.h"

#include <set>

// Blender misplaces a skin wherever a plain node above its joints or its mesh has a transform, and a rigid mesh that
// hangs on a joint. These arrange a scene so that it has neither.
namespace burin {

/// The nodes to write as joints: those of the skins, and all their ancestors.
std::set<Id> skeletonNodes(const Scene& scene);

/// An exportable scene in which every mesh below a joint is skinned, and shown by a node at the top.
Scene withSkinnedMeshesOnTop(Scene scene);

} // namespace burin
