#pragma once

#include "core/scene/pose.h"

/// Who plays which clip, and when. A node follows the performance of the nearest node at or above it that has one, and
/// else the scene's clip.
namespace burin {

/// What clips and hands make of the nodes at one moment, each in its parent's space. Nodes at rest are left out.
struct LocalPose {
    std::map<Id, Transform> transforms;
    std::map<Id, std::vector<float>> morphWeights;
};

LocalPose localPoseAt(const Scene& scene, const Moment& moment);

/// The node whose performance this one follows; noId if it follows the scene's clip.
Id performerOf(const Scene& scene, Id node);
/// The time of the clip's last key at or below these nodes; nothing if it moves none of them. Models whose clips have
/// one name share a Clip, but not its length.
std::optional<double> secondsOfClipFor(const Scene& scene, const Clip& clip, const std::vector<Id>& nodes);

bool hasPerformers(const Scene& scene);
/// Whether time moves some character through a clip of its own.
bool hasMovingPerformers(const Scene& scene);
/// How long it takes until `clip` and every performance have played once; 0 if nothing plays.
double playingSeconds(const Scene& scene, const QString& clip);
/// Time starts over at the end of the clip, unless that would make a performance jump.
Moment momentAfter(const Scene& scene, Moment moment, double seconds);

/// For programs that know neither performances nor turns: makes the nodes stand by themselves as they do at the moment.
/// Turns go into the keys too, and the performances into one clip, which comes first.
void holdMoment(Scene& scene, const Moment& moment);

} // namespace burin
