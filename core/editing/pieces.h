#pragma once

#include "core/scene/pose.h"

/// A piece is a node that is picked, moved and posed as a whole: an imported model, or a thing from the kit.
namespace burin {

/// The values of `object.piece`.
enum class Mounting { Part, Standing, Hanging, Fixed };

Mounting mountingOf(const Node& node);
void setMounting(Node& node, Mounting mounting);
/// Whether it stands or hangs.
bool isPiece(const Node& node);
/// Whether it is part of a room or a floor, which others slide over but which does not slide itself.
bool isFixed(const Scene& scene, Id node);
/// The nearest piece at or above the node, or else the node itself.
Id pieceOf(const Scene& scene, Id node);

/// The nodes that carry the performance of the character to which a node belongs. Outside a piece they are the roots
/// of its mesh and its skeleton.
std::vector<Id> characterOf(const Scene& scene, Id node);

/// Adds a model as a piece that stands on the origin.
Id addModel(Scene& scene, const Scene& model, const QString& name);
/// Whether a model that is dropped on a wall should hang there: it is flat from front to back, or named like a shelf or
/// a frame, and is no character.
bool looksLikeWallPiece(const Scene& scene, Id piece);
/// Shifts what is in a piece until the middle of what it stands on is at the piece's origin.
void standOnOrigin(Scene& scene, Id piece);
/// Turns a node by a quarter about a level axis of its own, and leaves its underside where it was.
void tipOver(Scene& scene, const Moment& moment, Id node, dvec3 axis);

/// The width, height and depth of a node with all in it, along its own axes, in metres.
dvec3 sizeOfNode(const Scene& scene, const Pose& pose, Id node);
/// By what to scale a node so that it is about as large among the other objects as a person in a room. 1 if there are
/// no others. `fellows` are fitted with it, and do not count.
double factorToFit(const Scene& scene, const Pose& pose, Id node, std::vector<Id> fellows = {});
/// Scales a node evenly about the middle of its underside or, if it hangs, of its back.
void resizeInPlace(Scene& scene, const Pose& pose, Id node, double factor);

} // namespace burin
