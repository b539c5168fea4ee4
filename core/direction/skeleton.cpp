#include "core/direction/skeleton.h"

namespace burin {

std::vector<Bone> skeletonOf(const BoneTails& tails, const Pose& pose) {
    std::vector<Bone> bones;
    for (const auto& [joint, tail] : tails) {
        if (const auto placed = pose.worldFromNode.find(joint); placed != pose.worldFromNode.end()) {
            bones.push_back({joint, dvec3(placed->second[3]), transformPoint(placed->second, tail)});
        }
    }
    return bones;
}

std::vector<Bone> skeletonOf(const Scene& scene, const Pose& pose) {
    return skeletonOf(findBoneTails(scene), pose);
}

std::set<Id> jointsOf(const Scene& scene) {
    std::set<Id> joints;
    for (const auto& [id, skin] : scene.skins) {
        std::ranges::copy_if(skin.joints, std::inserter(joints, joints.end()),
                             [&](Id joint) { return scene.nodes.contains(joint); });
    }
    return joints;
}

bool isSkinned(const Scene& scene, const Node& object) {
    return object.mesh != noId && scene.skins.contains(object.skin) &&
           std::ranges::any_of(scene.meshes.at(object.mesh).mesh->skin.weights,
                               [](float weight) { return weight > 0; });
}

Id jointAbove(const Scene& scene, const std::set<Id>& joints, Id node) {
    while (node != noId && !joints.contains(node)) {
        node = scene.nodes.at(node).parent;
    }
    return node;
}

} // namespace burin
