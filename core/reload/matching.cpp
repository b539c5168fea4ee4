#include "core/reload/matching.h"

namespace burin {
namespace {

/// A mesh that the scene lacks was deleted from it if the scene's meshes left a gap at that place in the file.
std::vector<Id> addedMeshes(const Scene& scene, const Scene& model, const MeshMatches& matches) {
    std::map<Id, int> formerIndexOf;
    for (const auto& [mesh, modelMesh] : matches.modelMeshOf) {
        formerIndexOf[modelMesh] = scene.meshes.at(mesh).source.index;
    }
    std::vector<Id> added;
    std::vector<Id> run;
    int previous = -1;
    for (const auto& [id, asset] : model.meshes) {
        if (!formerIndexOf.contains(id)) {
            run.push_back(id);
            continue;
        }
        const int index = formerIndexOf.at(id);
        const auto liesBetween = [&](Id mesh) {
            return scene.meshes.at(mesh).source.index > previous && scene.meshes.at(mesh).source.index < index;
        };
        if (std::ssize(run) > int64_t(index) - previous - 1 - std::ranges::count_if(matches.gone, liesBetween)) {
            added.insert(added.end(), run.begin(), run.end());
        }
        run.clear();
        previous = index;
    }
    added.insert(added.end(), run.begin(), run.end());
    return added;
}

/// By the model's joint, the joint of the same name in the object's present skin.
std::map<Id, Id> matchJoints(const Scene& scene, const Node& object, const Scene& model, const Node& modelObject) {
    std::map<Id, Id> pairs;
    if (object.skin == noId || modelObject.skin == noId) {
        return pairs;
    }
    std::multimap<QString, Id> byName;
    for (const Id joint : scene.skins.at(object.skin).joints) {
        if (scene.nodes.contains(joint)) {
            byName.emplace(scene.nodes.at(joint).name, joint);
        }
    }
    for (const Id joint : model.skins.at(modelObject.skin).joints) {
        if (const auto node = model.nodes.find(joint); node != model.nodes.end()) {
            if (const auto [first, last] = byName.equal_range(node->second.name); first != last) {
                pairs.emplace(joint, first->second);
                byName.erase(first);
            }
        }
    }
    return pairs;
}

/// Puts an object in the first copy that has its skeleton or else has room for it.
void placeInCopy(std::vector<ModelCopy>& copies, const Scene& scene, Id object, const Scene& model,
                 std::vector<Id> candidates) {
    const Node& node = scene.nodes.at(object);
    std::stable_partition(candidates.begin(), candidates.end(),
                          [&](Id each) { return model.nodes.at(each).name == node.name; });
    const std::map<Id, Id> joints = matchJoints(scene, node, model, model.nodes.at(candidates.front()));
    for (size_t index = 0;; ++index) {
        ModelCopy& copy = index < copies.size() ? copies[index] : copies.emplace_back();
        bool shares = false;
        bool conflicts = false;
        for (const auto& [modelJoint, joint] : joints) {
            if (const auto known = copy.sceneNodeOf.find(modelJoint); known != copy.sceneNodeOf.end()) {
                (known->second == joint ? shares : conflicts) = true;
            }
        }
        const auto vacant = std::ranges::find_if(candidates, [&](Id each) { return !copy.sceneNodeOf.contains(each); });
        if (!conflicts && (shares || vacant != candidates.end())) {
            const Id modelObject = vacant != candidates.end() ? *vacant : candidates.front();
            copy.modelObjectOf[object] = modelObject;
            copy.sceneNodeOf.emplace(modelObject, object);
            copy.sceneNodeOf.insert(joints.begin(), joints.end());
            if (node.skin != noId) {
                const std::vector<Id>& bones = scene.skins.at(node.skin).joints;
                copy.formerBones.insert(bones.begin(), bones.end());
            }
            return;
        }
    }
}

/// The nearest ancestor of that name. One that the user has renamed is known by a name that the model does not have.
Id matchAncestor(const Scene& scene, Id node, const QString& name, const std::set<QString>& modelNames) {
    const Id parent = scene.nodes.at(node).parent;
    for (Id above = parent; above != noId; above = scene.nodes.at(above).parent) {
        if (scene.nodes.at(above).name == name) {
            return above;
        }
    }
    return parent != noId && !modelNames.contains(scene.nodes.at(parent).name) ? parent : noId;
}

void matchAncestors(ModelCopy& copy, const Scene& scene, const Scene& model, const std::set<QString>& modelNames) {
    std::vector<std::pair<Id, Id>> pending(copy.sceneNodeOf.begin(), copy.sceneNodeOf.end());
    std::set<Id> claimed = sceneNodesOf(copy);
    for (size_t next = 0; next < pending.size(); ++next) {
        const auto [modelNode, node] = pending[next];
        const Id modelParent = model.nodes.at(modelNode).parent;
        if (modelParent != noId && !copy.sceneNodeOf.contains(modelParent)) {
            const Id parent = matchAncestor(scene, node, model.nodes.at(modelParent).name, modelNames);
            if (parent != noId && scene.nodes.at(parent).mesh == noId && claimed.insert(parent).second) {
                copy.sceneNodeOf[modelParent] = parent;
                pending.emplace_back(modelParent, parent);
            }
        }
    }
    for (Id node = pending.front().second; node != noId; node = scene.nodes.at(node).parent) {
        copy.anchor = claimed.contains(node) ? scene.nodes.at(node).parent : copy.anchor;
    }
}

using ChildLists = std::map<Id, std::vector<Id>>;

/// Nodes that neither hold a mesh nor move one, such as the tips of bones.
void matchDescendants(ModelCopy& copy, const Scene& scene, ChildLists& children, const Scene& model,
                      ChildLists& modelChildren) {
    std::vector<std::pair<Id, Id>> pending(copy.sceneNodeOf.begin(), copy.sceneNodeOf.end());
    std::set<Id> claimed = sceneNodesOf(copy);
    pending.emplace_back(noId, copy.anchor);
    for (size_t next = 0; next < pending.size(); ++next) {
        const auto [modelNode, node] = pending[next];
        for (const Id modelChild : modelChildren[modelNode]) {
            if (copy.sceneNodeOf.contains(modelChild) || model.nodes.at(modelChild).mesh != noId) {
                continue;
            }
            const auto child = std::ranges::find_if(children[node], [&](Id each) {
                const Node& candidate = scene.nodes.at(each);
                return candidate.mesh == noId && candidate.name == model.nodes.at(modelChild).name &&
                       !claimed.contains(each);
            });
            if (child != children[node].end()) {
                claimed.insert(*child);
                copy.sceneNodeOf[modelChild] = *child;
                pending.emplace_back(modelChild, *child);
            }
        }
    }
}

} // namespace

std::set<Id> sceneNodesOf(const ModelCopy& copy) {
    std::set<Id> nodes;
    for (const auto& [modelNode, node] : copy.sceneNodeOf) {
        nodes.insert(node);
    }
    return nodes;
}

MeshMatches matchMeshes(const Scene& scene, const Scene& model, const QString& path) {
    std::map<QString, std::vector<Id>> byName;
    std::map<int, Id> byIndex;
    for (const auto& [id, asset] : model.meshes) {
        byName[asset.name].push_back(id);
        byIndex[asset.source.index] = id;
    }
    MeshMatches matches;
    std::vector<Id> unnamed;
    for (const auto& [id, asset] : scene.meshes) {
        if (asset.source.path != path) {
            continue;
        }
        const std::vector<Id>& namesakes = byName[asset.name];
        if (namesakes.size() == 1) {
            matches.modelMeshOf[id] = namesakes.front();
        } else {
            unnamed.push_back(id);
        }
    }
    // The copy of a mesh has another name, but the place in the file that its original had.
    std::map<int, Id> byFormerIndex;
    for (const auto& [mesh, modelMesh] : matches.modelMeshOf) {
        byFormerIndex[scene.meshes.at(mesh).source.index] = modelMesh;
        byIndex.erase(model.meshes.at(modelMesh).source.index);
    }
    byFormerIndex.merge(byIndex);
    for (const Id id : unnamed) {
        if (const auto found = byFormerIndex.find(scene.meshes.at(id).source.index); found != byFormerIndex.end()) {
            matches.modelMeshOf[id] = found->second;
        } else {
            matches.gone.push_back(id);
        }
    }
    matches.added = addedMeshes(scene, model, matches);
    return matches;
}

std::vector<ModelCopy> matchCopies(const Scene& scene, const Scene& model, const MeshMatches& meshes) {
    std::map<Id, std::vector<Id>> objectsOfMesh;
    std::set<QString> modelNames;
    for (const auto& [id, node] : model.nodes) {
        objectsOfMesh[node.mesh].push_back(id);
        modelNames.insert(node.name);
    }
    std::vector<ModelCopy> copies;
    for (const Id object : objectsOf(scene)) {
        const auto match = meshes.modelMeshOf.find(scene.nodes.at(object).mesh);
        if (match != meshes.modelMeshOf.end() && objectsOfMesh.contains(match->second)) {
            placeInCopy(copies, scene, object, model, objectsOfMesh.at(match->second));
        }
    }
    ChildLists children = childrenByParent(scene);
    ChildLists modelChildren = childrenByParent(model);
    for (ModelCopy& copy : copies) {
        matchAncestors(copy, scene, model, modelNames);
        matchDescendants(copy, scene, children, model, modelChildren);
    }
    return copies;
}

} // namespace burin
