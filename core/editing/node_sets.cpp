#include "core/editing/node_sets.h"

#include "core/base/text.h"

namespace burin {
namespace {

template <class Test>
bool holdsForSelfOrAncestor(const Scene& scene, Id node, const Test& test) {
    while (scene.nodes.contains(node) && !test(node)) {
        node = scene.nodes.at(node).parent;
    }
    return scene.nodes.contains(node);
}

} // namespace

bool isWithin(const Scene& scene, Id node, Id ancestor) {
    return holdsForSelfOrAncestor(scene, node, [ancestor](Id each) { return each == ancestor; });
}

bool isLocked(const Scene& scene, Id node) {
    return holdsForSelfOrAncestor(scene, node, [&scene](Id each) { return scene.nodes.at(each).locked; });
}

std::vector<Id> topmostNodes(const Scene& scene, const std::vector<Id>& nodes) {
    const std::set<Id> given(nodes.begin(), nodes.end());
    const auto isGiven = [&given](Id each) { return given.contains(each); };
    std::set<Id> seen;
    std::vector<Id> topmost;
    for (const Id node : nodes) {
        if (scene.nodes.contains(node) && seen.insert(node).second &&
            !holdsForSelfOrAncestor(scene, scene.nodes.at(node).parent, isGiven)) {
            topmost.push_back(node);
        }
    }
    return topmost;
}

std::set<Id> withDescendants(const Scene& scene, const std::vector<Id>& nodes) {
    std::map<Id, std::vector<Id>> children = childrenByParent(scene);
    std::vector<Id> pending = topmostNodes(scene, nodes);
    std::set<Id> all;
    while (!pending.empty()) {
        const Id node = pending.back();
        pending.pop_back();
        all.insert(node);
        pending.insert(pending.end(), children[node].begin(), children[node].end());
    }
    return all;
}

std::vector<Id> withSkeletons(const Scene& scene, const std::vector<Id>& nodes) {
    std::vector<Id> all = nodes;
    for (const Id node : scene.skins.empty() ? std::set<Id>() : withDescendants(scene, nodes)) {
        if (const auto skin = scene.skins.find(scene.nodes.at(node).skin); skin != scene.skins.end()) {
            all.insert(all.end(), skin->second.joints.begin(), skin->second.joints.end());
        }
    }
    return topmostNodes(scene, all);
}

std::vector<Id> usersOfMesh(const Scene& scene, Id mesh) {
    std::vector<Id> users = objectsOf(scene);
    std::erase_if(users, [&](Id object) { return scene.nodes.at(object).mesh != mesh; });
    return users;
}

QString freeNodeName(const Scene& scene, Id parent, const QString& wanted) {
    std::set<QString> taken;
    for (const auto& [id, node] : scene.nodes) {
        if (node.parent == parent) {
            taken.insert(node.name);
        }
    }
    return uniqueName(wanted, [&taken](const QString& name) { return taken.contains(name); });
}

} // namespace burin
