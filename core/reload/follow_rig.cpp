#include "core/reload/follow_rig.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace burin {
namespace {

std::optional<dmat4> bindOf(const Skin& skin, Id joint) {
    const auto found = std::ranges::find(skin.joints, joint);
    return found != skin.joints.end() ? std::optional(skin.jointFromMesh[found - skin.joints.begin()]) : std::nullopt;
}

/// Where the file has turned the hierarchy about, a bone ends up below itself. Then its ancestors follow the file too.
void breakCycleAbove(Id modelNode, Scene& scene, const Scene& model, ModelCopy& copy) {
    Id above = copy.sceneNodeOf.at(modelNode);
    for (size_t steps = 0; above != noId && steps <= scene.nodes.size(); ++steps) {
        above = scene.nodes.at(above).parent;
    }
    for (; above != noId && modelNode != noId; modelNode = model.nodes.at(modelNode).parent) {
        Node& node = scene.nodes.at(counterpartOf(modelNode, scene, model, copy));
        node.parent = counterpartOf(model.nodes.at(modelNode).parent, scene, model, copy);
        node.transform = model.nodes.at(modelNode).transform;
    }
}

/// Gives the joints, the nodes between them and their tips the places that the file gives them.
void followSkeleton(Scene& scene, const Scene& model, ModelCopy& copy, const Skin& modelSkin, const Skin& former) {
    const std::set<Id> joints(modelSkin.joints.begin(), modelSkin.joints.end());
    const auto isBelowJoint = [&](Id node) {
        while (node != noId && !joints.contains(node)) {
            node = model.nodes.at(node).parent;
        }
        return node != noId;
    };
    for (const auto& [modelId, bone] : model.nodes) {
        if (!joints.contains(modelId) && (bone.mesh != noId || !isBelowJoint(modelId))) {
            continue;
        }
        const Id id = counterpartOf(modelId, scene, model, copy);
        Node& node = scene.nodes.at(id);
        node.parent = counterpartOf(bone.parent, scene, model, copy);
        const auto oldBind = bindOf(former, id);
        const auto newBind = bindOf(modelSkin, modelId);
        // With no group above it, the root bone is also what the user moves to place the model.
        if (bone.parent == noId && oldBind && newBind && glm::determinant(*newBind) != 0) {
            node.transform = Transform::fromMatrix(node.transform.matrix() * *oldBind * glm::inverse(*newBind));
        } else {
            node.transform = bone.transform;
        }
    }
    for (const Id joint : joints) {
        if (model.nodes.contains(joint)) {
            breakCycleAbove(joint, scene, model, copy);
        }
    }
}

std::set<Id> presentAndFormerNodes(const ModelCopy& copy) {
    std::set<Id> nodes = sceneNodesOf(copy);
    nodes.insert(copy.formerBones.begin(), copy.formerBones.end());
    return nodes;
}

/// Whether a clip of the scene is the model's clip, which got a number if another model had its name.
bool isNamedAfter(const QString& name, const QString& modelName) {
    static const QRegularExpression counter(" \\d+$");
    return QString(name).remove(counter) == QString(modelName).remove(counter);
}

/// The places of those clips that animate any of the nodes.
std::vector<size_t> clipsAnimating(const std::vector<ClipRef>& clips, const std::set<Id>& nodes) {
    std::vector<size_t> places;
    for (size_t place = 0; place < clips.size(); ++place) {
        if (std::ranges::any_of(clips[place]->channels, [&](const Channel& c) { return nodes.contains(c.node); })) {
            places.push_back(place);
        }
    }
    return places;
}

void addChannels(Clip& clip, const Clip& modelClip, const ModelCopy& copy) {
    std::set<std::pair<Id, AnimatedProperty>> animated;
    for (const Channel& channel : clip.channels) {
        animated.emplace(channel.node, channel.property);
    }
    clip.seconds = clip.channels.empty() ? modelClip.seconds : std::max(clip.seconds, modelClip.seconds);
    for (const Channel& channel : modelClip.channels) {
        const auto node = copy.sceneNodeOf.find(channel.node);
        if (node != copy.sceneNodeOf.end() && !animated.contains({node->second, channel.property})) {
            clip.channels.push_back(channel);
            clip.channels.back().node = node->second;
        }
    }
}

/// Takes the clip that stands for `name` out of `former`, if there is one.
std::optional<size_t> takeFormerClip(std::vector<size_t>& former, const std::vector<Clip>& clips, const QString& name,
                                     const Scene& model) {
    auto found = std::ranges::find(former, name, [&](size_t place) { return clips[place].name; });
    if (found == former.end()) {
        found = std::ranges::find_if(former, [&](size_t place) {
            return isNamedAfter(clips[place].name, name) && findClip(model, clips[place].name) == nullptr;
        });
    }
    if (found == former.end()) {
        return std::nullopt;
    }
    const size_t place = *found;
    former.erase(found);
    return place;
}

} // namespace

Id counterpartOf(Id modelNode, Scene& scene, const Scene& model, ModelCopy& copy) {
    if (modelNode == noId) {
        return copy.anchor;
    }
    if (!copy.sceneNodeOf.contains(modelNode)) {
        const Node& original = model.nodes.at(modelNode);
        const Id parent = counterpartOf(original.parent, scene, model, copy);
        copy.sceneNodeOf[modelNode] = scene.add(Node{original.name, parent, original.transform});
    }
    return copy.sceneNodeOf.at(modelNode);
}

std::set<Id> followSkins(Scene& scene, const Scene& model, ModelCopy& copy) {
    std::set<Id> changed;
    std::map<Id, Id> newSkinOf;
    for (const auto& [object, modelObject] : copy.modelObjectOf) {
        Node& node = scene.nodes.at(object);
        const Id modelSkin = model.nodes.at(modelObject).skin;
        if (modelSkin == noId) {
            if (std::exchange(node.skin, noId) != noId) {
                changed.insert(node.mesh);
            }
            continue;
        }
        Skin skin = model.skins.at(modelSkin);
        for (Id& joint : skin.joints) {
            joint = model.nodes.contains(joint) ? counterpartOf(joint, scene, model, copy) : noId;
        }
        const Skin former = node.skin != noId ? scene.skins.at(node.skin) : Skin();
        if (node.skin != noId && skin == former) {
            continue;
        }
        if (!newSkinOf.contains(modelSkin)) {
            followSkeleton(scene, model, copy, model.skins.at(modelSkin), former);
            newSkinOf[modelSkin] = scene.add(std::move(skin));
        }
        node.skin = newSkinOf.at(modelSkin);
        changed.insert(node.mesh);
    }
    return changed;
}

void removeSpentRigs(Scene& scene, const Scene& before, const std::vector<ModelCopy>& copies) {
    std::set<Id> skins;
    for (const ModelCopy& copy : copies) {
        for (const auto& [object, modelObject] : copy.modelObjectOf) {
            skins.insert(before.nodes.contains(object) ? before.nodes.at(object).skin : noId);
        }
    }
    for (const auto& [id, node] : scene.nodes) {
        skins.erase(node.skin);
    }
    skins.erase(noId);
    std::set<Id> bones;
    for (const Id skin : skins) {
        bones.insert(scene.skins.at(skin).joints.begin(), scene.skins.at(skin).joints.end());
        scene.skins.erase(skin);
    }
    std::set<Id> needed;
    for (const auto& [id, skin] : scene.skins) {
        needed.insert(skin.joints.begin(), skin.joints.end());
    }
    for (const ModelCopy& copy : copies) {
        needed.merge(sceneNodesOf(copy));
    }
    // A bone also stays while anything else hangs on it.
    std::set<Id> kept;
    for (const auto& [id, node] : scene.nodes) {
        const bool spent = bones.contains(id) && !needed.contains(id) && node.mesh == noId;
        for (Id above = id; !spent && above != noId && kept.insert(above).second;) {
            above = scene.nodes.at(above).parent;
        }
    }
    std::erase_if(scene.nodes, [&](const auto& entry) { return !kept.contains(entry.first); });
    for (auto& [id, asset] : scene.meshes) {
        std::erase_if(asset.bake.bones,
                      [&](const auto& entry) { return bones.contains(entry.first) && !kept.contains(entry.first); });
    }
}

void followClips(Scene& scene, const Scene& model, const std::vector<ModelCopy>& copies) {
    std::set<Id> ours;
    for (const ModelCopy& copy : copies) {
        ours.merge(presentAndFormerNodes(copy));
    }
    std::vector<Clip> clips;
    clips.reserve(scene.clips.size());
    for (const ClipRef& clip : scene.clips) {
        clips.push_back(*clip);
    }
    for (const size_t place : clipsAnimating(scene.clips, ours)) {
        std::erase_if(clips[place].channels, [&](const Channel& channel) {
            return ours.contains(channel.node) || !scene.nodes.contains(channel.node);
        });
    }
    const auto isTaken = [&](const QString& name) { return std::ranges::contains(clips, name, &Clip::name); };
    const bool wasAnimated = !clipsAnimating(scene.clips, ours).empty();
    std::map<QString, size_t> added;
    for (const ModelCopy& copy : copies) {
        std::vector<size_t> former = clipsAnimating(scene.clips, presentAndFormerNodes(copy));
        // A duplicate that stood still goes on doing so.
        if (former.empty() && (wasAnimated || &copy != copies.data())) {
            continue;
        }
        for (const ClipRef& modelClip : model.clips) {
            const std::optional<size_t> place = takeFormerClip(former, clips, modelClip->name, model);
            if (!place && added.try_emplace(modelClip->name, clips.size()).second) {
                clips.push_back({.name = uniqueName(modelClip->name, isTaken)});
            }
            addChannels(clips[place ? *place : added.at(modelClip->name)], *modelClip, copy);
        }
    }
    const std::vector<ClipRef> before = std::exchange(scene.clips, {});
    for (size_t place = 0; place < clips.size(); ++place) {
        if (place < before.size() && clips[place] == *before[place]) {
            scene.clips.push_back(before[place]);
        } else if (!clips[place].channels.empty()) {
            scene.clips.push_back(std::make_shared<const Clip>(std::move(clips[place])));
        }
    }
}

} // namespace burin
