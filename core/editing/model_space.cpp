#include "core/editing/model_space.h"

#include "core/editing/pieces.h"
#include "core/scene/view_motion.h"

#include <QFileInfo>

#include <set>

namespace burin {
namespace {

dmat3 oursFrom(const ModelSpace& space) {
    const dmat3 turn = space.up == UpAxis::Z   ? dmat3(1, 0, 0, 0, 0, -1, 0, 1, 0)
                       : space.up == UpAxis::X ? dmat3(0, 1, 0, -1, 0, 0, 0, 0, 1)
                                               : dmat3(1);
    return turn * space.metresPerUnit;
}

bool isMovedByAClip(const Scene& scene, Id node) {
    return std::ranges::any_of(
        scene.clips, [&](const ClipRef& clip) { return std::ranges::contains(clip->channels, node, &Channel::node); });
}

/// The highest nodes that have the model's objects below them, and no others. With no others, all the roots.
std::vector<Id> topsOfModel(const Scene& scene, const QString& path) {
    std::set<Id> aboveOwn;
    std::set<Id> aboveOthers;
    for (const Id object : objectsOf(scene)) {
        std::set<Id>& above = scene.meshes.at(scene.nodes.at(object).mesh).source.path == path ? aboveOwn : aboveOthers;
        for (Id node = object; node != noId && above.insert(node).second;) {
            node = scene.nodes.at(node).parent;
        }
    }
    // A piece stays upright on its surface, whatever becomes of the model in it.
    for (const auto& [id, node] : scene.nodes) {
        const bool holdsPiece = node.mesh == noId && isPiece(node);
        for (Id above = holdsPiece ? id : noId; above != noId; above = scene.nodes.at(above).parent) {
            aboveOthers.insert(above);
        }
    }
    std::vector<Id> tops;
    for (const auto& [id, node] : scene.nodes) {
        const bool isTop = !aboveOthers.contains(id) && (node.parent == noId || aboveOthers.contains(node.parent));
        const bool isBareRoot = node.parent == noId && (aboveOthers.empty() || !node.carried.json.isEmpty());
        if (isTop && (aboveOwn.contains(id) || isBareRoot)) {
            tops.push_back(id);
        }
    }
    return tops;
}

/// The group that holds these siblings. It is new unless they are one plain group.
Id groupAbove(Scene& scene, const std::vector<Id>& siblings, const QString& name) {
    const Node& first = scene.nodes.at(siblings[0]);
    if (siblings.size() == 1 && first.mesh == noId && first.name.startsWith(name) &&
        !isMovedByAClip(scene, siblings[0])) {
        return siblings[0];
    }
    const Id group = scene.add(Node{name, first.parent});
    for (const Id node : siblings) {
        scene.nodes.at(node).parent = group;
    }
    return group;
}

/// The area of the faces on which it would stand with this axis up.
double footprint(const Scene& scene, const Pose& pose, const Bounds& bounds, int axis) {
    const double ground = bounds.min[axis] + 0.005 * bounds.size()[axis];
    double area = 0;
    for (const Id object : objectsOf(scene)) {
        const std::vector<dvec3> at = worldPositions(scene, pose, object);
        for (const uvec3 corners : scene.meshes.at(scene.nodes.at(object).mesh).mesh->triangles) {
            if (std::max({at[corners.x][axis], at[corners.y][axis], at[corners.z][axis]}) <= ground) {
                area += glm::length(glm::cross(at[corners.y] - at[corners.x], at[corners.z] - at[corners.x])) / 2;
            }
        }
    }
    return area;
}

} // namespace

ModelSpace spaceOfModel(const Scene& scene, const QString& path) {
    for (const auto& [id, asset] : scene.meshes) {
        if (asset.source.path == path) {
            return asset.source.chosen.value_or(asset.source.stated);
        }
    }
    return {};
}

void chooseModelSpace(Scene& scene, const QString& path, const SpaceChoice& choice) {
    if (!choice.up && !choice.metresPerUnit) {
        return;
    }
    const ModelSpace before = spaceOfModel(scene, path);
    const ModelSpace after{choice.up.value_or(before.up), choice.metresPerUnit.value_or(before.metresPerUnit)};
    bool isAlone = true;
    for (auto& [id, asset] : scene.meshes) {
        isAlone = isAlone && asset.source.path == path;
        asset.source.chosen = asset.source.path == path ? after : asset.source.chosen;
    }
    if (after == before) {
        return;
    }
    const dmat4 change(oursFrom(after) * glm::inverse(oursFrom(before)));
    const Pose poseBefore = poseAt(scene);
    std::map<Id, std::vector<Id>> topsByParent;
    for (const Id top : topsOfModel(scene, path)) {
        topsByParent[scene.nodes.at(top).parent].push_back(top);
    }
    for (const auto& [parent, tops] : topsByParent) {
        Transform& transform = scene.nodes.at(groupAbove(scene, tops, QFileInfo(path).completeBaseName())).transform;
        const Transform turn = Transform::fromMatrix(change);
        transform.rotation = glm::normalize(turn.rotation * transform.rotation);
        transform.scale *= turn.scale.x;
        if (parent != noId && isPiece(scene.nodes.at(parent))) {
            standOnOrigin(scene, parent);
        }
    }
    const Pose poseAfter = poseAt(scene);
    const std::vector<Id> objects = objectsOf(scene);
    for (View& view : scene.views) {
        const Id anchor = scene.nodes.contains(view.node) ? view.node : isAlone && !objects.empty() ? objects[0] : noId;
        if (anchor != noId && glm::determinant(poseBefore.worldFromNode.at(anchor)) != 0) {
            view.camera = transformedCamera(view.camera, poseAfter.worldFromNode.at(anchor) *
                                                             glm::inverse(poseBefore.worldFromNode.at(anchor)));
        }
    }
}

bool probablyLiesOnItsSide(const Scene& scene, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const bool isUntouched = std::ranges::all_of(scene.meshes, [&](const auto& entry) {
        return entry.second.source.path == path && entry.second.source.chosen.value_or(ModelSpace()).up == UpAxis::Y;
    });
    if (!isUntouched || !QStringList{"stl", "ply", "obj"}.contains(suffix)) {
        return false;
    }
    const Pose pose = poseAt(scene);
    const Bounds bounds = shownBounds(scene, pose);
    const dvec3 size = bounds.size();
    if (size.z < 0.01 * bounds.diagonal()) {
        return false;
    }
    const auto startsAtZero = [&](int axis) { return std::abs(bounds.min[axis]) <= 0.01 * size[axis]; };
    if (startsAtZero(1) != startsAtZero(2)) {
        return startsAtZero(2);
    }
    const double onZ = footprint(scene, pose, bounds, 2);
    return onZ > 0.05 * size.x * size.y && onZ > (suffix == u"stl" ? 1.5 : 10) * footprint(scene, pose, bounds, 1);
}

} // namespace burin
