#pragma once

#include "core/scene/pose.h"

/// Mirrors, aligns and repeats nodes as they stand in a pose. An `axis` is the world's: 0 is X, 1 Y and 2 Z.
namespace burin {

/// About the middle of them all.
void mirrorNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, int axis);

/// Lines them up with the last. `side` is 0 for their low ends, 0.5 for their middles and 1 for their high ends.
void alignNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, int axis, double side);
/// Leaves the outer two, and makes the gaps between all equal.
void spreadNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, int axis);

struct Repetition {
    enum class Shape { Row, Ring };

    Shape shape = Shape::Row;
    int count = 4;       ///< With the original.
    dvec3 step{1, 0, 0}; ///< Of a row, in metres to the original's side, upwards and forwards.
    double radius = 1;   ///< Of a ring, whose middle lies so far in front of the original.
    double sweep = 360;  ///< Degrees from the first to the last, unless the ring is closed.
    bool turns = true;   ///< Whether all face the ring's middle.
};

/// Returns the originals and their copies.
std::vector<Id> repeatNodes(Scene& scene, const Moment& moment, const std::vector<Id>& nodes, const Repetition& how);

} // namespace burin
