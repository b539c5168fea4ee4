#pragma once

#include "core/direction/skeleton.h"

namespace burin {

/// Bakes the bones of a scene into the meshes that they move.
class RigBaker {
public:
    RigBaker(const Scene& scene, const Pose& pose);

    /// Whether the object is skinned, or hangs from a bone.
    bool moves(Id object) const;

    /// For each vertex of the object's mesh, the blend of its bones' directions in the bind pose. Vertices that no bone
    /// steers follow the surface around them, and are zero if that has no bone either.
    std::vector<vec3> directions(Id object, const BakeSettings& settings) const;

private:
    const Scene& m_scene;
    const Pose& m_pose;
    std::set<Id> m_joints;
    BoneTails m_tails;
};

} // namespace burin
