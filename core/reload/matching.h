#pragma once

#include "core/scene/scene.h"

#include <set>

/// Tells which parts of a scene are which parts of `model`, a fresh import of one of the files that they came from.
namespace burin {

struct MeshMatches {
    std::map<Id, Id> modelMeshOf; ///< By the scene's mesh.
    std::vector<Id> gone;         ///< The scene's meshes that the file no longer has.
    std::vector<Id> added;        ///< The model's meshes that are new, as opposed to deleted from the scene.
};

/// By name and, failing that, by place in the file.
MeshMatches matchMeshes(const Scene& scene, const Scene& model, const QString& path);

/// One of the times that the model, or a piece of it, stands in the scene.
struct ModelCopy {
    std::map<Id, Id> sceneNodeOf;   ///< By the model's node.
    std::map<Id, Id> modelObjectOf; ///< By the scene's object. Several may be instances of one.
    std::set<Id> formerBones;       ///< The joints of its skins before the reload, whether the model has them or not.
    Id anchor = noId;               ///< The scene's node under which the model's roots hang.
};

std::set<Id> sceneNodesOf(const ModelCopy& copy);

/// Objects are matched through their meshes, and bones and groups by name.
std::vector<ModelCopy> matchCopies(const Scene& scene, const Scene& model, const MeshMatches& meshes);

} // namespace burin
