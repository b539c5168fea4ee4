#pragma once

#include "core/scene/pose.h"

#include <set>

namespace burin {

/// For each joint node, the tail of its bone in the joint's own space. The head is that space's origin.
using BoneTails = std::map<Id, dvec3>;

/// Files give no tails and agree on no bone axis, so this weighs each joint's children, the axis that the rig's other
/// bones run along, and the surface that the joint moves. It reads every rigged triangle: keep the result while only
/// the pose changes.
BoneTails findBoneTails(const Scene& scene);

struct Bone {
    Id joint = noId;
    dvec3 head{0}; ///< In world space.
    dvec3 tail{0};
};

std::vector<Bone> skeletonOf(const BoneTails& tails, const Pose& pose);
std::vector<Bone> skeletonOf(const Scene& scene, const Pose& pose);

/// The joints of every skin that still have a node.
std::set<Id> jointsOf(const Scene& scene);
/// Whether a skin's weights move the object's vertices.
bool isSkinned(const Scene& scene, const Node& object);
/// The nearest of `joints` among a node and its ancestors, or noId.
Id jointAbove(const Scene& scene, const std::set<Id>& joints, Id node);

} // namespace burin
