#include "core/import/fbx/maya_skins.h"

#include <set>

namespace burin {
namespace {

/// The node first, without the root.
std::vector<Id> lineageOf(const Scene& scene, Id node, Id root) {
    std::vector<Id> lineage;
    for (; node != root && node != noId; node = scene.nodes.at(node).parent) {
        lineage.push_back(node);
    }
    return lineage;
}

bool movesInAClip(const ModelDraft& draft, Id node) {
    return std::ranges::any_of(draft.clips, [&](const Clip& clip) {
        return std::ranges::any_of(clip.channels, [&](const Channel& channel) {
            return channel.node == node && channel.property != AnimatedProperty::MorphWeights &&
                   channel.times.size() > 1;
        });
    });
}

bool isSamePlace(const dmat4& first, const dmat4& second) {
    const double size = glm::length(first[0]);
    return glm::distance(first[0], second[0]) + glm::distance(first[1], second[1]) +
                   glm::distance(first[2], second[2]) <
               1e-3 * size &&
           glm::distance(first[3], second[3]) < 1e-3 * (size + glm::length(first[3]));
}

} // namespace

void carrySkinAlong(Id object, Id modelNode, const dmat4& bound, Id root, bool isInstanced, ModelDraft& draft) {
    Scene& scene = draft.scene;
    Skin& skin = scene.skins.at(scene.nodes.at(object).skin);
    std::set<Id> skeleton;
    for (const Id joint : skin.joints) {
        const std::vector<Id> lineage = lineageOf(scene, joint, root);
        skeleton.insert(lineage.begin(), lineage.end());
    }
    dmat4 place(1);
    bool moves = false;
    bool sharesAGroup = false;
    for (const Id node : lineageOf(scene, modelNode, root)) {
        // Riggers keep a mesh from inheriting the moves of a group above its bones, and the file does not record that.
        if (skeleton.contains(node) && movesInAClip(draft, node)) {
            return;
        }
        sharesAGroup = sharesAGroup || skeleton.contains(node);
        moves = moves || movesInAClip(draft, node);
        place = scene.nodes.at(node).transform.matrix() * place;
    }
    if (glm::determinant(bound) == 0 || (!moves && (isSamePlace(place, bound) || (sharesAGroup && !isInstanced)))) {
        return;
    }
    const QString name = scene.nodes.at(modelNode).name;
    std::map<Id, Id> copies{{root, scene.add(Node{name + " Skeleton", modelNode})}};
    draft.place(copies.at(root), glm::inverse(bound));
    // Parents were added before their children, so they come first here too.
    for (const Id node : skeleton) {
        const Node& original = scene.nodes.at(node);
        copies[node] = scene.add(Node{name + ' ' + original.name, copies.at(original.parent), original.transform});
    }
    for (Clip& clip : draft.clips) {
        for (size_t index = 0, count = clip.channels.size(); index < count; ++index) {
            if (skeleton.contains(clip.channels[index].node)) {
                Channel copy = clip.channels[index];
                copy.node = copies.at(copy.node);
                clip.channels.push_back(std::move(copy));
            }
        }
    }
    for (Id& joint : skin.joints) {
        joint = copies.at(joint);
    }
}

} // namespace burin
