#include "core/export/mesh/dae_skeleton.h"

namespace burin {
namespace {

MeshAsset weightedToOneJoint(MeshAsset asset) {
    Mesh mesh = *asset.mesh;
    mesh.skin = {1, std::vector<uint16_t>(mesh.positions.size(), 0), std::vector<float>(mesh.positions.size(), 1)};
    asset.mesh = std::make_shared<const Mesh>(std::move(mesh));
    return asset;
}

/// The node of each such part becomes its only joint.
void skinRigidParts(Scene& scene) {
    const std::set<Id> skeleton = skeletonNodes(scene);
    std::map<Id, Id> weightedCopies;
    std::set<Id> shown;
    for (const Id object : objectsOf(scene)) {
        Id root = object;
        while (scene.nodes.at(root).parent != noId) {
            root = scene.nodes.at(root).parent;
        }
        Node& node = scene.nodes.at(object);
        if (node.skin == noId && skeleton.contains(root)) {
            Id& copy = weightedCopies[node.mesh];
            copy = copy != noId ? copy : scene.add(weightedToOneJoint(scene.meshes.at(node.mesh)));
            node.mesh = copy;
            node.skin = scene.add(Skin{{object}, {dmat4(1)}});
        }
        shown.insert(node.mesh);
    }
    std::erase_if(scene.meshes, [&](const auto& entry) { return !shown.contains(entry.first); });
}

} // namespace

std::set<Id> skeletonNodes(const Scene& scene) {
    std::set<Id> skeleton;
    for (const auto& [id, skin] : scene.skins) {
        for (Id node : skin.joints) {
            while (node != noId && skeleton.insert(node).second) {
                node = scene.nodes.at(node).parent;
            }
        }
    }
    return skeleton;
}

Scene withSkinnedMeshesOnTop(Scene scene) {
    skinRigidParts(scene);
    const std::map<Id, std::vector<Id>> children = childrenByParent(scene);
    const std::set<Id> skeleton = skeletonNodes(scene);
    for (const Id object : objectsOf(scene)) {
        Node& node = scene.nodes.at(object);
        if (node.skin == noId) {
            continue;
        }
        scene.add(Node{.name = node.name,
                       .mesh = std::exchange(node.mesh, noId),
                       .skin = std::exchange(node.skin, noId),
                       .materials = node.materials});
        if (!children.contains(object) && !skeleton.contains(object)) {
            scene.nodes.erase(object);
        }
    }
    return scene;
}

} // namespace burin
