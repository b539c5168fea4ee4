#include "core/editing/copying.h"

#include "core/base/text.h"
#include "core/editing/hierarchy.h"
#include "core/editing/node_sets.h"
#include "core/editing/placement.h"

namespace burin {
namespace {

/// From the ids of originals to those of their copies.
using IdMap = std::map<Id, Id>;

Id mappedOr(const IdMap& ids, Id id, Id fallback) {
    const auto found = ids.find(id);
    return found != ids.end() ? found->second : fallback;
}

void copyKeys(Scene& scene, const Clip& original, const IdMap& ids) {
    std::vector<Channel> channels;
    for (const Channel& channel : original.channels) {
        if (ids.contains(channel.node)) {
            channels.push_back(channel);
            channels.back().node = ids.at(channel.node);
        }
    }
    if (channels.empty()) {
        return;
    }
    auto slot = std::ranges::find(scene.clips, original.name, &Clip::name);
    if (slot == scene.clips.end()) {
        slot = scene.clips.insert(slot, std::make_shared<const Clip>(Clip{original.name}));
    }
    Clip clip = **slot;
    clip.seconds = std::max(clip.seconds, original.seconds);
    clip.channels.insert(clip.channels.end(), channels.begin(), channels.end());
    *slot = std::make_shared<const Clip>(std::move(clip));
}

/// Copies nodes with their skins and keys. Parents, meshes and materials are left as the originals name them.
IdMap copyNodes(Scene& scene, const Scene& source, const std::set<Id>& nodes, bool keepsOtherJoints) {
    IdMap ids;
    for (const Id node : nodes) {
        ids[node] = scene.add(source.nodes.at(node));
    }
    IdMap skins;
    for (const auto& [original, copy] : ids) {
        Node& node = scene.nodes.at(copy);
        if (node.skin != noId && !skins.contains(node.skin)) {
            Skin skin = source.skins.at(node.skin);
            for (Id& joint : skin.joints) {
                joint = mappedOr(ids, joint, keepsOtherJoints ? joint : noId);
            }
            skins[node.skin] = scene.add(std::move(skin));
        }
        node.skin = mappedOr(skins, node.skin, noId);
    }
    for (const ClipRef& clip : source.clips) {
        copyKeys(scene, *clip, ids);
    }
    return ids;
}

std::map<Id, BoneMode> bonesOfCopies(const std::map<Id, BoneMode>& bones, const IdMap& ids) {
    std::map<Id, BoneMode> copies;
    for (const auto& [joint, mode] : bones) {
        if (ids.contains(joint)) {
            copies[ids.at(joint)] = mode;
        }
    }
    return copies;
}

std::map<QString, QString> mergeMaterials(Scene& scene, const Scene& other) {
    std::map<QString, QString> names;
    for (const auto& entry : other.materials) {
        const QString name = uniqueName(entry.first, [&](const QString& candidate) {
            const auto found = scene.materials.find(candidate);
            return found != scene.materials.end() ? found->second != entry.second
                                                  : candidate != entry.first && other.materials.contains(candidate);
        });
        scene.materials[name] = entry.second;
        names[entry.first] = name;
    }
    return names;
}

} // namespace

std::vector<Id> duplicateNodes(Scene& scene, const std::vector<Id>& nodes) {
    const Scene source = scene;
    const IdMap ids = copyNodes(scene, source, withDescendants(source, withSkeletons(source, nodes)), true);
    for (const auto& [original, copy] : ids) {
        Node& node = scene.nodes.at(copy);
        if (!ids.contains(node.parent)) {
            node.name = freeNodeName(scene, node.parent, node.name);
        }
        node.parent = mappedOr(ids, node.parent, node.parent);
    }
    for (auto& [id, asset] : scene.meshes) {
        asset.bake.bones.merge(bonesOfCopies(asset.bake.bones, ids));
    }
    requireWithinSceneLimits(scene);
    std::vector<Id> copies = topmostNodes(source, nodes);
    for (Id& node : copies) {
        node = ids.at(node);
    }
    return copies;
}

void makeSingleUser(Scene& scene, const std::vector<Id>& objects) {
    for (const Id object : objects) {
        Node& node = scene.nodes.at(object);
        if (usersOfMesh(scene, node.mesh).size() > 1) {
            node.mesh = scene.add(scene.meshes.at(node.mesh));
        }
    }
}

Id mergeScene(Scene& scene, const Scene& other, const QString& name) {
    const Id group = scene.add(Node{.name = freeNodeName(scene, noId, name)});
    const std::map<QString, QString> materials = mergeMaterials(scene, other);
    const IdMap ids = copyNodes(scene, other, withDescendants(other, childrenByParent(other)[noId]), false);
    IdMap meshes;
    for (const auto& [original, copy] : ids) {
        Node& node = scene.nodes.at(copy);
        if (node.mesh != noId && !meshes.contains(node.mesh)) {
            MeshAsset asset = other.meshes.at(node.mesh);
            asset.bake.bones = bonesOfCopies(asset.bake.bones, ids);
            meshes[node.mesh] = scene.add(std::move(asset));
        }
        node.mesh = mappedOr(meshes, node.mesh, noId);
        node.parent = mappedOr(ids, node.parent, group);
        for (QString& material : node.materials) {
            material = materials.contains(material) ? materials.at(material) : material;
        }
    }
    if (other.moment.clip != scene.moment.clip && findClip(other, other.moment.clip) != nullptr) {
        scene.nodes.at(group).performance = Performance{other.moment.clip, other.moment.seconds};
    }
    requireWithinSceneLimits(scene);
    return group;
}

Scene extractNodes(const Scene& scene, const std::vector<Id>& nodes) {
    Scene part = scene;
    const std::vector<Id> tops = withSkeletons(scene, nodes);
    reparentNodes(part, tops, noId);
    std::vector<Id> others = childrenByParent(part)[noId];
    std::erase_if(
        others, [&](Id root) { return std::ranges::any_of(tops, [&](Id top) { return isWithin(part, top, root); }); });
    deleteNodes(part, others);
    std::erase_if(part.materials, [&part](const auto& material) {
        return std::ranges::none_of(
            part.nodes, [&](const auto& node) { return std::ranges::contains(node.second.materials, material.first); });
    });
    part.views.clear();
    return part;
}

std::vector<Id> pasteScene(Scene& scene, const Scene& other) {
    const Id group = mergeScene(scene, other, {});
    std::vector<Id> roots = childrenByParent(scene)[group];
    for (const Id root : roots) {
        Node& node = scene.nodes.at(root);
        node.name = freeNodeName(scene, noId, node.name);
        node.parent = noId;
        node.performance = node.performance ? node.performance : scene.nodes.at(group).performance;
    }
    scene.nodes.erase(group);
    return roots;
}

} // namespace burin
