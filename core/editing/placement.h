#pragma once

#include "core/scene/pose.h"

/// Moves, turns and scales nodes. Their clips and their skeletons go along. Each of these throws an Error if the scene
/// could no longer be saved, so call them on a copy, as Document::edit does.
namespace burin {

/// In the parent's space. A scale of zero becomes the thinnest that can still be scaled back up.
void placeNode(Scene& scene, Id node, const Transform& transform);

/// These work in world space, on the nodes as they stand in `pose`.
void moveNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, dvec3 offset);
void turnNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, dvec3 pivot, dvec3 axis, double degrees);
/// By one factor along each column of `axes`. A node that is askew to them takes the nearest scale without shear.
void scaleNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, dvec3 pivot, const dmat3& axes,
                dvec3 factors);

/// Changes only this node's transform and its keys, and checks nothing else.
void setTransformAndKeys(Scene& scene, Id node, const Transform& transform);
/// Throws an Error if nodes nest too deeply, lie too far out or show too many triangles.
void requireWithinSceneLimits(const Scene& scene);

/// The identity for noId.
dmat4 worldFrom(const Pose& pose, Id node);
/// Nothing if the matrix flattens space.
std::optional<dmat4> inverseOf(const dmat4& matrix);
/// Where the node would be in `pose` if no clip or hand moved it within its parent.
dmat4 restingPlaceOf(const Scene& scene, const Pose& pose, Id node);
Bounds boundsOfObject(const Scene& scene, const Pose& pose, Id object, const dmat4& frameFromWorld = dmat4(1));
/// Of the shown objects among and below the nodes.
Bounds boundsOfNodes(const Scene& scene, const Pose& pose, const std::vector<Id>& nodes,
                     const dmat4& frameFromWorld = dmat4(1));

/// Degrees about X, Y and Z. The turn about Z comes first and the one about Y last, so Y is always the heading.
dvec3 anglesOf(const dquat& rotation);
dquat rotationOf(dvec3 angles);

} // namespace burin
