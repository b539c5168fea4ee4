#include "core/editing/hierarchy.h"

#include "core/base/error.h"
#include "core/editing/node_sets.h"
#include "core/editing/placement.h"
#include "core/import/draft/shear.h"
#include "core/scene/performance.h"

namespace burin {
namespace {

const QString shearName = "Shear";

bool hasChildren(const Scene& scene, Id node) {
    return std::ranges::any_of(scene.nodes, [node](const auto& entry) { return entry.second.parent == node; });
}

bool onlyHoldsOthers(const Scene& scene, Id node) {
    const auto hasJoint = [node](const auto& entry) { return std::ranges::contains(entry.second.joints, node); };
    const auto movesIt = [node](const ClipRef& clip) {
        return std::ranges::contains(clip->channels, node, &Channel::node);
    };
    return scene.nodes.contains(node) && scene.nodes.at(node).mesh == noId &&
           std::ranges::none_of(scene.skins, hasJoint) && std::ranges::none_of(scene.clips, movesIt);
}

/// Like Transform::fromMatrix, but keeps a mirror on the axes on which `former` had it.
Transform decomposedLike(const Transform& former, const dmat4& matrix) {
    const dvec3 flips = glm::mix(dvec3(1), dvec3(-1), glm::lessThan(former.scale, dvec3(0)));
    Transform transform = Transform::fromMatrix(glm::scale(matrix, flips));
    transform.scale *= flips;
    return transform;
}

void attach(Scene& scene, Id id, Id parent, dmat4 parentFromNode) {
    Node& node = scene.nodes.at(id);
    node.parent = parent;
    if (isSheared(dmat3(parentFromNode))) {
        const dmat4 rotation(squaringRotation(dmat3(parentFromNode)));
        node.parent = scene.add(Node{shearName, parent, Transform::fromMatrix(parentFromNode * rotation)});
        parentFromNode = glm::transpose(rotation);
    }
    setTransformAndKeys(scene, id, decomposedLike(node.transform, parentFromNode));
}

Id commonParent(const Scene& scene, const std::vector<Id>& nodes) {
    Id parent = scene.nodes.at(nodes.front()).parent;
    while (parent != noId && !std::ranges::all_of(nodes, [&](Id node) { return isWithin(scene, node, parent); })) {
        parent = scene.nodes.at(parent).parent;
    }
    return parent;
}

dmat4 requireInverse(const Scene& scene, const Pose& pose, Id parent) {
    if (const std::optional<dmat4> inverse = inverseOf(worldFrom(pose, parent))) {
        return *inverse;
    }
    throw Error(QString("\"%1\" is scaled flat, so nothing can keep its shape inside it. Give it a scale first.")
                    .arg(scene.nodes.at(parent).name));
}

void deleteKeysOf(Scene& scene, const std::set<Id>& gone) {
    const auto isGone = [&gone](const Channel& channel) { return gone.contains(channel.node); };
    for (ClipRef& shared : scene.clips) {
        if (std::ranges::any_of(shared->channels, isGone)) {
            Clip clip = *shared;
            std::erase_if(clip.channels, isGone);
            shared = clip.channels.empty() ? nullptr : std::make_shared<const Clip>(std::move(clip));
        }
    }
    std::erase(scene.clips, nullptr);
    if (findClip(scene, scene.moment.clip) == nullptr) {
        scene.moment.clip.clear();
    }
}

} // namespace

void reparentNodes(Scene& scene, const std::vector<Id>& nodes, Id parent) {
    const Pose pose = poseAt(scene);
    const dmat4 parentFromWorld = requireInverse(scene, pose, parent);
    for (const Id node : topmostNodes(scene, nodes)) {
        if (isWithin(scene, parent, node)) {
            throw Error(
                QString("\"%1\" cannot go inside itself. Choose another parent.").arg(scene.nodes.at(node).name));
        }
        const Id former = scene.nodes.at(node).parent;
        if (former == parent) {
            continue;
        }
        // What leaves a character keeps its pose.
        if (const Id performer = performerOf(scene, node); performer != noId && !isWithin(scene, parent, performer)) {
            scene.nodes.at(node).performance = scene.nodes.at(performer).performance;
        }
        attach(scene, node, parent, parentFromWorld * restingPlaceOf(scene, pose, node));
        if (onlyHoldsOthers(scene, former) && scene.nodes.at(former).name == shearName && !hasChildren(scene, former)) {
            scene.nodes.erase(former);
        }
    }
    requireWithinSceneLimits(scene);
}

Id groupNodes(Scene& scene, const std::vector<Id>& nodes) {
    const std::vector<Id> members = topmostNodes(scene, nodes);
    if (members.empty()) {
        return noId;
    }
    const Pose pose = poseAt(scene);
    const Id parent = commonParent(scene, members);
    const Bounds bounds = boundsOfNodes(scene, pose, members);
    const dvec3 foot = bounds.empty() ? dvec3(pose.worldFromNode.at(members.front())[3])
                                      : dvec3(bounds.center().x, bounds.min.y, bounds.center().z);
    const Transform place{.translation = transformPoint(requireInverse(scene, pose, parent), foot)};
    const Id group = scene.add(Node{freeNodeName(scene, parent, "Group"), parent, place});
    reparentNodes(scene, members, group);
    return group;
}

bool isPlainGroup(const Scene& scene, Id node) {
    return onlyHoldsOthers(scene, node) && hasChildren(scene, node);
}

std::vector<Id> ungroupNodes(Scene& scene, const std::vector<Id>& nodes) {
    std::vector<Id> freed;
    for (const Id id : nodes) {
        if (!isPlainGroup(scene, id)) {
            continue;
        }
        const Node group = scene.nodes.at(id);
        const std::vector<Id> children = childrenByParent(scene).at(id);
        for (const Id child : children) {
            Node& node = scene.nodes.at(child);
            node.visible = node.visible && group.visible;
            node.locked = node.locked || group.locked;
            node.performance = node.performance ? node.performance : group.performance;
            attach(scene, child, group.parent, group.transform.matrix() * node.transform.matrix());
            freed.push_back(child);
        }
        scene.nodes.erase(id);
    }
    requireWithinSceneLimits(scene);
    return topmostNodes(scene, freed);
}

void deleteNodes(Scene& scene, const std::vector<Id>& nodes) {
    const std::set<Id> gone = withDescendants(scene, nodes);
    std::set<Id> used;
    for (const auto& [id, node] : scene.nodes) {
        if (!gone.contains(id)) {
            used.insert({node.mesh, node.skin});
        }
    }
    for (const Id id : gone) {
        const Node& node = scene.nodes.at(id);
        scene.meshes.erase(used.contains(node.mesh) ? noId : node.mesh);
        scene.skins.erase(used.contains(node.skin) ? noId : node.skin);
        scene.nodes.erase(id);
    }
    for (auto& [id, asset] : scene.meshes) {
        std::erase_if(asset.bake.bones, [&gone](const auto& entry) { return gone.contains(entry.first); });
    }
    deleteKeysOf(scene, gone);
}

} // namespace burin
