#pragma once

#include "core/scene/scene.h"

#include <set>

/// Which nodes an edit touches. Ids that the scene lacks are passed over.
namespace burin {

/// Whether `node` is `ancestor` or lies below it.
bool isWithin(const Scene& scene, Id node, Id ancestor);
/// Whether the node or any of its ancestors is locked.
bool isLocked(const Scene& scene, Id node);

/// Those that lie below none of the others, in the given order.
std::vector<Id> topmostNodes(const Scene& scene, const std::vector<Id>& nodes);
std::set<Id> withDescendants(const Scene& scene, const std::vector<Id>& nodes);
/// The topmost of the nodes and of the bones that bend them. A skinned mesh goes where its bones go.
std::vector<Id> withSkeletons(const Scene& scene, const std::vector<Id>& nodes);

/// The nodes that show a mesh.
std::vector<Id> usersOfMesh(const Scene& scene, Id mesh);
/// `wanted`, with a number after it if a child of `parent` has that name.
QString freeNodeName(const Scene& scene, Id parent, const QString& wanted);

} // namespace burin
