#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Copies the nodes with all below them, in place, and returns the copies. They share their meshes with the originals,
/// get skeletons of their own, and move in the same clips.
std::vector<Id> duplicateNodes(Scene& scene, const std::vector<Id>& nodes);

/// Gives each of the objects a mesh that no other shows, so that it can be reshaped and painted by itself.
void makeSingleUser(Scene& scene, const std::vector<Id>& objects);

/// Adds the nodes of `other` in a new group of this name, which it returns. A material is renamed if the scene has a
/// different one of its name, and clips of one name play together. The look and the views of `other` stay behind.
Id mergeScene(Scene& scene, const Scene& other, const QString& name);

} // namespace burin
