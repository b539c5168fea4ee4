#include "core/export/mesh/exportable_scene.h"

#include "core/direction/axes.h"
#include "core/form/rounding.h"
#include "core/lines/lines.h"
#include "core/scene/performance.h"

#include <set>

namespace burin {
namespace {

void keepShownMeshes(Scene& scene) {
    std::set<Id> shown;
    for (auto& [id, node] : scene.nodes) {
        if (node.mesh != noId && (!isShown(scene, id) || scene.meshes.at(node.mesh).mesh->triangles.empty())) {
            node.mesh = noId;
        }
        const Mesh* mesh = node.mesh != noId ? scene.meshes.at(node.mesh).mesh.get() : nullptr;
        node.skin = mesh != nullptr && mesh->skin.perVertex > 0 ? node.skin : noId;
        node.morphWeights.resize(mesh != nullptr ? mesh->morphs.size() : 0);
        shown.insert(node.mesh);
    }
    std::erase_if(scene.meshes, [&](const auto& entry) { return !shown.contains(entry.first); });
    if (scene.meshes.empty()) {
        throw Error("there is nothing to write, since the scene shows no object. Add or unhide one.");
    }
}

/// Gives the vertices that no bone moves to a spare joint. Returns whether there are any.
bool weighLooseVertices(MeshAsset& asset, uint16_t spareJoint) {
    std::shared_ptr<Mesh> changed;
    const SkinWeights& skin = asset.mesh->skin;
    for (size_t first = 0; first < skin.weights.size(); first += skin.perVertex) {
        if (skin.weights[first] <= 0) {
            changed = changed ? changed : std::make_shared<Mesh>(*asset.mesh);
            changed->skin.joints[first] = spareJoint;
            changed->skin.weights[first] = 1;
        }
    }
    asset.mesh = changed ? changed : asset.mesh;
    return changed != nullptr;
}

/// A joint that is gone or spare gets a node that stays with the object; one that stands twice, a node on the first.
void giveEachJointANode(Scene& scene, Id object, size_t leastJoints) {
    const Skin& original = scene.skins.at(scene.nodes.at(object).skin);
    Skin skin = original;
    skin.joints.resize(std::max(skin.joints.size(), leastJoints), noId);
    skin.jointFromMesh.resize(skin.joints.size());
    std::set<Id> seen;
    for (size_t index = 0; index < skin.joints.size(); ++index) {
        Id& joint = skin.joints[index];
        if (!scene.nodes.contains(joint)) {
            joint = scene.add(Node{.name = "Unweighted", .parent = object});
            skin.jointFromMesh[index] = dmat4(1);
        } else if (!seen.insert(joint).second) {
            joint = scene.add(Node{.name = scene.nodes.at(joint).name + " twin", .parent = joint});
        }
    }
    if (skin != original) {
        scene.nodes.at(object).skin = scene.add(std::move(skin));
    }
}

void completeSkins(Scene& scene) {
    std::map<Id, std::vector<Id>> skinnedObjects;
    for (const Id object : objectsOf(scene)) {
        if (scene.nodes.at(object).skin != noId) {
            skinnedObjects[scene.nodes.at(object).mesh].push_back(object);
        }
    }
    std::set<Id> used;
    for (const auto& [mesh, objects] : skinnedObjects) {
        size_t spare = 0;
        for (const Id object : objects) {
            spare = std::max(spare, scene.skins.at(scene.nodes.at(object).skin).joints.size());
        }
        const bool needsSpare = weighLooseVertices(scene.meshes.at(mesh), uint16_t(spare));
        for (const Id object : objects) {
            giveEachJointANode(scene, object, needsSpare ? spare + 1 : 0);
            used.insert(scene.nodes.at(object).skin);
        }
    }
    std::erase_if(scene.skins, [&](const auto& entry) { return !used.contains(entry.first); });
}

void giveJointsACommonRoot(Scene& scene) {
    const auto rootOf = [&](Id node) {
        while (scene.nodes.at(node).parent != noId) {
            node = scene.nodes.at(node).parent;
        }
        return node;
    };
    const bool scattered = std::ranges::any_of(scene.skins, [&](const auto& entry) {
        const std::vector<Id>& joints = entry.second.joints;
        return std::ranges::any_of(joints, [&](Id joint) { return rootOf(joint) != rootOf(joints[0]); });
    });
    if (scattered) {
        const Id root = scene.add(Node{.name = "Root"});
        for (auto& [id, node] : scene.nodes) {
            node.parent = node.parent == noId && id != root ? root : node.parent;
        }
    }
}

void holdUntil(Channel& channel, float seconds) {
    const size_t stride = channel.values.size() / channel.times.size();
    std::vector<float> key(channel.values.end() - std::ptrdiff_t(stride), channel.values.end());
    if (channel.interpolation == Interpolation::Cubic) {
        const auto width = std::ptrdiff_t(stride / 3);
        std::fill(channel.values.end() - width, channel.values.end(), 0.0F);
        std::fill_n(key.begin(), width, 0.0F);
    }
    channel.times.push_back(seconds);
    channel.values.insert(channel.values.end(), key.begin(), key.end());
}

} // namespace

Scene exportableScene(Scene scene, const Progress& progress) {
    holdMoment(scene, {});
    roundForExport(scene);
    keepShownMeshes(scene);
    completeSkins(scene);
    giveJointsACommonRoot(scene);
    for (auto& [id, asset] : scene.meshes) {
        progress.report(0);
        if (asset.directions.empty()) {
            asset.directions = DirectionField(asset.mesh->positions.size(), {0, 1, 0, 1});
        }
        if (asset.lines.empty()) {
            asset.lines = classicLines(*asset.mesh, asset.directions);
        }
    }
    return scene;
}

vec4 colorOfDirection(vec4 direction, Axes axes) {
    return glm::clamp(vec4((toAxes(vec3(direction), axes) + 1.0F) / 2.0F, direction.w), 0.0F, 1.0F);
}

QString materialNameOf(const Node& node, size_t part) {
    return part < node.materials.size() ? node.materials[part] : "Default";
}

Surface surfaceOfPart(const MeshAsset& asset, size_t part) {
    return part < asset.surfaces.size() ? asset.surfaces[part] : Surface();
}

Clip exportableClip(const Scene& scene, const Clip& clip) {
    Clip result{clip.name, clip.seconds, {}, clip.lenses, clip.carried};
    float end = 0;
    for (const Channel& channel : clip.channels) {
        const auto node = scene.nodes.find(channel.node);
        const size_t entries = channel.times.size() * (channel.interpolation == Interpolation::Cubic ? 3 : 1);
        if (node != scene.nodes.end() &&
            (channel.property != AnimatedProperty::MorphWeights ||
             (!channel.values.empty() && channel.values.size() == entries * node->second.morphWeights.size()))) {
            result.channels.push_back(channel);
            end = std::max(end, channel.times.back());
        }
    }
    // Neither glTF nor most readers of DAE know a clip's length other than by its last key.
    for (Channel& channel : result.channels) {
        if (end < float(clip.seconds)) {
            holdUntil(channel, float(clip.seconds));
        }
    }
    return result;
}

} // namespace burin
