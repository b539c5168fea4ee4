#include "core/editing/pieces.h"

#include "core/editing/copying.h"
#include "core/editing/node_sets.h"
#include "core/editing/placement.h"
#include "core/editing/sliding.h"
#include "core/params/param_table.h"
#include "core/scene/performance.h"
#include "core/staging/backdrops.h"

#include <QRegularExpression>

#include <algorithm>

namespace burin {
namespace {

constexpr TextKey mountingKey = "object.piece";

} // namespace

Mounting mountingOf(const Node& node) {
    return Mounting(mountingKey.row().choices.indexOf(node.params.text(mountingKey)));
}

void setMounting(Node& node, Mounting mounting) {
    node.params.set(mountingKey, mountingKey.row().choices.at(int(mounting)));
}

bool isPiece(const Node& node) {
    const Mounting mounting = mountingOf(node);
    return mounting == Mounting::Standing || mounting == Mounting::Hanging;
}

bool isFixed(const Scene& scene, Id node) {
    while (node != noId && mountingOf(scene.nodes.at(node)) == Mounting::Part) {
        node = scene.nodes.at(node).parent;
    }
    return node != noId && !isPiece(scene.nodes.at(node));
}

Id pieceOf(const Scene& scene, Id node) {
    for (Id above = node; scene.nodes.contains(above); above = scene.nodes.at(above).parent) {
        if (mountingOf(scene.nodes.at(above)) != Mounting::Part) {
            return isPiece(scene.nodes.at(above)) ? above : node;
        }
    }
    return node;
}

std::vector<Id> characterOf(const Scene& scene, Id node) {
    if (!scene.nodes.contains(node)) {
        return {};
    }
    if (const Id piece = pieceOf(scene, node); isPiece(scene.nodes.at(piece))) {
        return {piece};
    }
    const auto rootsOf = [&scene](std::vector<Id> nodes) {
        for (Id& each : nodes) {
            while (scene.nodes.at(each).parent != noId && !scene.nodes.at(each).performance) {
                each = scene.nodes.at(each).parent;
            }
        }
        return topmostNodes(scene, nodes);
    };
    // From a bone, the way to the rest of its character leads through the meshes that it bends.
    std::vector<Id> members{node};
    for (const auto& [id, other] : scene.nodes) {
        if (other.skin != noId && std::ranges::contains(scene.skins.at(other.skin).joints, node)) {
            members.push_back(id);
        }
    }
    return rootsOf(withSkeletons(scene, rootsOf(members)));
}

Id addModel(Scene& scene, const Scene& model, const QString& name) {
    // The inner group takes the shift to the origin and any change of axes, so the model's nodes stay as in its file.
    const Id inner = mergeScene(scene, model, name);
    const Id piece = scene.add(Node{.name = std::exchange(scene.nodes.at(inner).name, name)});
    scene.nodes.at(inner).parent = piece;
    scene.nodes.at(piece).performance = std::exchange(scene.nodes.at(inner).performance, std::nullopt);
    setMounting(scene.nodes.at(piece), Mounting::Standing);
    standOnOrigin(scene, piece);
    return piece;
}

bool looksLikeWallPiece(const Scene& scene, Id piece) {
    static const QRegularExpression wallWords("shelf|frame|window|sign|poster|picture|painting|mirror|clock|sconce",
                                              QRegularExpression::CaseInsensitiveOption);
    const dvec3 size = sizeOfNode(scene, poseAt(scene), piece);
    return (size.z < 0.2 * std::min(size.x, size.y) || scene.nodes.at(piece).name.contains(wallWords)) &&
           std::ranges::all_of(withDescendants(scene, {piece}),
                               [&](Id node) { return scene.nodes.at(node).skin == noId; });
}

void standOnOrigin(Scene& scene, Id piece) {
    const Pose pose = poseAt(scene);
    const dmat4& worldFromPiece = pose.worldFromNode.at(piece);
    const std::optional<dmat4> pieceFromWorld = inverseOf(worldFromPiece);
    const Bounds bounds = pieceFromWorld ? boundsOfNodes(scene, pose, {piece}, *pieceFromWorld) : Bounds();
    if (!pieceFromWorld || bounds.empty()) {
        return;
    }
    // A tail or a sword held out is not what it stands on.
    Bounds feet;
    for (const Id node : withDescendants(scene, {piece})) {
        for (const dvec3& point : shownPoints(scene, pose, {node})) {
            if (const dvec3 own = transformPoint(*pieceFromWorld, point);
                own.y <= bounds.min.y + 0.15 * bounds.size().y) {
                feet.add(own);
            }
        }
    }
    const dvec3 foot(feet.center().x, bounds.min.y, feet.center().z);
    moveNodes(scene, pose, childrenByParent(scene)[piece], dmat3(worldFromPiece) * -foot);
}

void tipOver(Scene& scene, const Moment& moment, Id node, dvec3 axis) {
    const Pose pose = poseAt(scene, moment);
    const Load before = loadOf(scene, pose, {node});
    const dvec3 worldAxis = rotationOf({0, before.heading, 0}) * axis;
    // A piece itself stays upright, so that its handles and its height still mean what they say.
    if (isPiece(scene.nodes.at(node)) && scene.nodes.at(node).mesh == noId) {
        turnNodes(scene, pose, childrenByParent(scene)[node], before.foot, worldAxis, 90);
        standOnOrigin(scene, node);
    } else {
        turnNodes(scene, pose, {node}, before.foot, worldAxis, 90);
    }
    const Pose turned = poseAt(scene, moment);
    moveNodes(scene, turned, {node}, before.foot - loadOf(scene, turned, {node}).foot);
}

dvec3 sizeOfNode(const Scene& scene, const Pose& pose, Id node) {
    const Transform place = Transform::fromMatrix(pose.worldFromNode.at(node));
    return boundsOfNodes(scene, pose, {node}, dmat4(glm::conjugate(place.rotation))).size();
}

double factorToFit(const Scene& scene, const Pose& pose, Id node, std::vector<Id> fellows) {
    fellows.push_back(node);
    const std::set<Id> own = withDescendants(scene, fellows);
    Bounds others;
    for (const Id object : subjectOf(scene)) {
        others.add(own.contains(object) ? Bounds() : boundsOfObject(scene, pose, object));
    }
    const Bounds bounds = boundsOfNodes(scene, pose, {node});
    const double wide = std::max(others.size().x, others.size().z);
    const double tall = std::clamp(others.max.y - bounds.min.y, 0.0, others.size().y);
    // In a room or on a floor the width decides; beside one other figure, its height.
    const double wanted = std::max(0.22 * wide, tall * std::clamp(tall / wide, 0.4, 1.0));
    const double factor = wanted / std::max(bounds.size().y, 0.7 * std::max(bounds.size().x, bounds.size().z));
    return std::isnormal(factor) ? factor : 1;
}

void resizeInPlace(Scene& scene, const Pose& pose, Id node, double factor) {
    const Load load = loadOf(scene, pose, {node});
    scaleNodes(scene, pose, {node}, load.hangs ? load.back : load.foot, dmat3(1), dvec3(factor));
}

} // namespace burin
