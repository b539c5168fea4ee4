#pragma once

#include "core/direction/moments.h"
#include "core/scene/scene.h"

namespace burin {

/// What a scene tells about where a joint's bone runs. All of it is in the joint's own space, in the bind pose.
struct JointEvidence {
    Moments flesh;               ///< The surface that it moves, by area and weight, rigid parts included.
    std::vector<dvec3> children; ///< Child joints and bare tip nodes that do not sit on the joint itself.
    dvec3 fromParent{0};         ///< From the parent joint to this one; zero without one.
    Id rig = noId;               ///< The same for all joints that share a skin or hang from one another.
};

std::map<Id, JointEvidence> gatherJointEvidence(const Scene& scene);

} // namespace burin
