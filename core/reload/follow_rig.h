#pragma once

#include "core/reload/matching.h"

/// Brings the nodes, skins and clips of a scene in line with `model`, a fresh import of one of its files.
namespace burin {

/// The copy's counterpart of a node of the model. If it has none, it gets one without a mesh, and any ancestors.
Id counterpartOf(Id modelNode, Scene& scene, const Scene& model, ModelCopy& copy);

/// Gives the copy's objects the model's skins. A skeleton that has not changed keeps its pose; any other takes that of
/// the file. Returns the meshes whose rig changed.
std::set<Id> followSkins(Scene& scene, const Scene& model, ModelCopy& copy);

/// Removes the skins and bones of `before` that moved the copies' objects then and are of no use now.
void removeSpentRigs(Scene& scene, const Scene& before, const std::vector<ModelCopy>& copies);

/// Replaces the channels that animate the copies with the model's.
void followClips(Scene& scene, const Scene& model, const std::vector<ModelCopy>& copies);

} // namespace burin
