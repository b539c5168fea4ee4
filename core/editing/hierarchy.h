#pragma once

#include "core/scene/scene.h"

/// Edits of the tree of nodes. Whatever stays keeps its place in the world. They may throw an Error halfway, so call
/// them on a copy, as Document::edit does.
namespace burin {

/// `parent` is noId for the root. It refuses to put a node below itself. A node that a stretched parent would shear
/// gets a group named "Shear" above it, which takes that out again.
void reparentNodes(Scene& scene, const std::vector<Id>& nodes, Id parent);

/// Returns the new group, whose origin is at the foot of its content; noId if there was nothing to group.
Id groupNodes(Scene& scene, const std::vector<Id>& nodes);

/// Whether the node has children and does nothing else: it shows no mesh, is no bone, and no clip moves it.
bool isPlainGroup(const Scene& scene, Id node);
/// Dissolves the plain groups among the nodes, and returns what was in them.
std::vector<Id> ungroupNodes(Scene& scene, const std::vector<Id>& nodes);

/// Deletes them with all below them, and the meshes, skins, keys and clips that only they used.
void deleteNodes(Scene& scene, const std::vector<Id>& nodes);

} // namespace burin
