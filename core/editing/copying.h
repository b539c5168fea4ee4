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
/// If `other` shows another clip than the scene, the group performs that one.
Id mergeScene(Scene& scene, const Scene& other, const QString& name);

/// A scene of only these nodes, where they stand in the world, with what they need: the content of the clipboard.
Scene extractNodes(const Scene& scene, const std::vector<Id>& nodes);
/// Adds the roots of `other` as they are, and returns them.
std::vector<Id> pasteScene(Scene& scene, const Scene& other);

} // namespace burin
