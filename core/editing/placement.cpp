#include "core/editing/placement.h"

#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/editing/node_sets.h"
#include "core/files/scene_check.h"

#include <array>
#include <utility>

namespace burin {
namespace {

void requireTame(double number) {
    if (!(std::abs(number) <= 1e15)) {
        throw Error("That would make an object too large, or put it too far away. Choose a smaller value.");
    }
}

void requireTame(const dmat4& matrix) {
    for (int entry = 0; entry < 16; ++entry) {
        requireTame(matrix[entry / 4][entry % 4]);
    }
}

dvec3 withoutZeros(dvec3 scale) {
    constexpr double thinnest = 1e-9;
    for (int axis = 0; axis < 3; ++axis) {
        scale[axis] = scale[axis] == 0 ? thinnest : scale[axis];
    }
    return scale;
}

/// Rewrites keys so that a node does from its new place what it did from the old one.
class KeyCarrier {
public:
    KeyCarrier(const Transform& from, const Transform& to) : m_from(from), m_to(to) {
        for (int axis = 0; axis < 3; ++axis) {
            m_ratio[axis] = from.scale[axis] != 0 ? to.scale[axis] / from.scale[axis] : 1;
        }
    }

    void carry(Channel& channel) const {
        const int width = channel.property == AnimatedProperty::Rotation ? 4 : 3;
        for (size_t entry = 0; entry < channel.values.size() / width; ++entry) {
            const bool isTangent = channel.interpolation == Interpolation::Cubic && entry % 3 != 1;
            float* values = &channel.values[entry * width];
            const dvec4 key =
                carried(channel.property, {values[0], values[1], values[2], width == 4 ? values[3] : 0}, isTangent);
            for (int component = 0; component < width; ++component) {
                requireTame(key[component]);
                values[component] = float(key[component]);
            }
        }
    }

private:
    dvec4 carried(AnimatedProperty property, dvec4 key, bool isTangent) const {
        const dquat back = glm::conjugate(m_from.rotation);
        if (property == AnimatedProperty::Translation) {
            const double share = isTangent ? 0 : 1;
            const dvec3 offset = back * (dvec3(key) - m_from.translation * share);
            return {m_to.translation * share + m_to.rotation * (offset * m_ratio), 0};
        }
        if (property == AnimatedProperty::Scale) {
            return {dvec3(key) * m_ratio, 0};
        }
        // In a mirror a turn goes the other way round.
        const dvec3 flips = glm::sign(m_ratio);
        const dquat own = back * dquat(key.w, key.x, key.y, key.z);
        const dquat turn =
            m_to.rotation * dquat(own.w, dvec3(own.x, own.y, own.z) * flips * (flips.x * flips.y * flips.z));
        return {turn.x, turn.y, turn.z, turn.w};
    }

    Transform m_from;
    Transform m_to;
    dvec3 m_ratio{1};
};

/// Changes the transform of a node, given the world's matrices for the node and into its parent's space.
using Reshape = std::function<void(Transform&, const dmat3& worldFromNode, const dmat3& parentFromWorld)>;

/// Maps each node's origin to `pivot + offset + linear * (origin - pivot)`.
void transformNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, dvec3 pivot, dvec3 offset,
                    const dmat3& linear, const Reshape& reshape) {
    for (const Id id : withSkeletons(scene, nodes)) {
        const Node& node = scene.nodes.at(id);
        if (const std::optional<dmat4> parentFromWorld = inverseOf(worldFrom(pose, node.parent))) {
            const dmat4& worldFromNode = pose.worldFromNode.at(id);
            const dvec3 arm = dvec3(worldFromNode[3]) - pivot;
            Transform transform = node.transform;
            transform.translation += dmat3(*parentFromWorld) * (offset + (linear * arm - arm));
            reshape(transform, dmat3(worldFromNode), dmat3(*parentFromWorld));
            setTransformAndKeys(scene, id, transform);
        }
    }
    requireWithinSceneLimits(scene);
}

} // namespace

void setTransformAndKeys(Scene& scene, Id node, const Transform& transform) {
    requireTame(transform.matrix());
    const Transform former = std::exchange(scene.nodes.at(node).transform, transform);
    const auto movesIt = [node](const Channel& channel) {
        return channel.node == node && channel.property != AnimatedProperty::MorphWeights;
    };
    for (ClipRef& shared : scene.clips) {
        if (former != transform && std::ranges::any_of(shared->channels, movesIt)) {
            Clip clip = *shared;
            for (Channel& channel : clip.channels) {
                if (movesIt(channel)) {
                    KeyCarrier(former, transform).carry(channel);
                }
            }
            shared = std::make_shared<const Clip>(std::move(clip));
        }
    }
}

void placeNode(Scene& scene, Id node, const Transform& transform) {
    const Pose before = poseAt(scene);
    const Transform placed{transform.translation, transform.rotation, withoutZeros(transform.scale)};
    const std::optional<dmat4> nodeFromWorld = inverseOf(restingPlaceOf(scene, before, node));
    const dmat4 worldFromNode = worldFrom(before, scene.nodes.at(node).parent) * placed.matrix();
    if (placed == scene.nodes.at(node).transform) {
        return;
    }
    setTransformAndKeys(scene, node, placed);
    for (const Id bone : withSkeletons(scene, {node})) {
        const std::optional<dmat4> parentFromWorld = inverseOf(worldFrom(before, scene.nodes.at(bone).parent));
        if (!isWithin(scene, node, bone) && nodeFromWorld && parentFromWorld) {
            const dmat4 worldFromBone = worldFromNode * *nodeFromWorld * restingPlaceOf(scene, before, bone);
            setTransformAndKeys(scene, bone, Transform::fromMatrix(*parentFromWorld * worldFromBone));
        }
    }
    requireWithinSceneLimits(scene);
}

void moveNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, dvec3 offset) {
    transformNodes(scene, pose, nodes, dvec3(0), offset, dmat3(1), [](Transform&, const dmat3&, const dmat3&) {});
}

void turnNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, dvec3 pivot, dvec3 axis, double degrees) {
    const double angle = glm::radians(degrees);
    const auto turn = [&](Transform& transform, const dmat3&, const dmat3& parentFromWorld) {
        const double handedness = glm::determinant(parentFromWorld) < 0 ? -1 : 1;
        const dquat change = glm::angleAxis(angle * handedness, glm::normalize(parentFromWorld * axis));
        transform.rotation = glm::normalize(change * transform.rotation);
    };
    if (angle != 0) {
        transformNodes(scene, pose, nodes, pivot, dvec3(0), glm::mat3_cast(glm::angleAxis(angle, axis)), turn);
    }
}

void scaleNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, dvec3 pivot, const dmat3& axes,
                dvec3 factors) {
    factors = withoutZeros(factors);
    const auto stretch = [&](Transform& transform, const dmat3& worldFromNode, const dmat3&) {
        const dmat3 own = glm::transpose(axes) * worldFromNode;
        for (int axis = 0; axis < 3; ++axis) {
            if (const double length = glm::length(own[axis]); length > 0) {
                transform.scale[axis] *= glm::length(own[axis] * factors) / length;
            }
        }
        // Each mirror flips the node's axis that lies nearest to it.
        for (int mirror = 0; mirror < 3; ++mirror) {
            const auto nearness = [&](int axis) { return std::abs(own[axis][mirror]) / glm::length(own[axis]); };
            constexpr std::array all{0, 1, 2};
            transform.scale[*std::ranges::max_element(all, {}, nearness)] *= glm::sign(factors[mirror]);
        }
    };
    if (factors != dvec3(1)) {
        const dmat3 linear = axes * dmat3(glm::scale(dmat4(1), factors)) * glm::transpose(axes);
        transformNodes(scene, pose, nodes, pivot, dvec3(0), linear, stretch);
    }
}

void requireWithinSceneLimits(const Scene& scene) {
    size_t vertices = 0;
    for (const auto& [id, matrix] : poseAt(scene).worldFromNode) {
        requireTame(matrix);
        int depth = 0;
        for (Id above = id; above != noId; above = scene.nodes.at(above).parent) {
            ++depth;
        }
        if (depth > limits::nodeDepth) {
            throw Error("That would nest objects deeper than the limit of 1,000 levels. Ungroup some of them.");
        }
        const Id mesh = scene.nodes.at(id).mesh;
        vertices += mesh != noId ? scene.meshes.at(mesh).mesh->positions.size() : 0;
    }
    requireWithinMeshLimits(triangleCount(scene), vertices);
}

dmat4 worldFrom(const Pose& pose, Id node) {
    return node == noId ? dmat4(1) : pose.worldFromNode.at(node);
}

std::optional<dmat4> inverseOf(const dmat4& matrix) {
    return std::isnormal(glm::determinant(dmat3(matrix))) ? std::optional(glm::inverse(matrix)) : std::nullopt;
}

dmat4 restingPlaceOf(const Scene& scene, const Pose& pose, Id node) {
    return worldFrom(pose, scene.nodes.at(node).parent) * scene.nodes.at(node).transform.matrix();
}

Bounds boundsOfObject(const Scene& scene, const Pose& pose, Id object, const dmat4& frameFromWorld) {
    const Mesh& mesh = *scene.meshes.at(scene.nodes.at(object).mesh).mesh;
    const Deformation deformation = deformationOf(scene, pose, object);
    const dmat4 frameFromObject = frameFromWorld * pose.worldFromNode.at(object);
    constexpr size_t grain = 16'384;
    std::vector<Bounds> slices(mesh.positions.size() / grain + 1);
    parallelFor(mesh.positions.size(), grain, [&](size_t begin, size_t end) {
        Bounds slice;
        for (size_t vertex = begin; vertex < end; ++vertex) {
            slice.add(transformPoint(frameFromObject, deformation.isRigid()
                                                          ? mesh.positions[vertex]
                                                          : deformVertex(mesh, deformation, vertex).position));
        }
        slices[begin / grain] = slice;
    });
    Bounds bounds;
    for (const Bounds& slice : slices) {
        bounds.add(slice);
    }
    return bounds;
}

Bounds boundsOfNodes(const Scene& scene, const Pose& pose, const std::vector<Id>& nodes, const dmat4& frameFromWorld) {
    Bounds bounds;
    for (const Id node : withDescendants(scene, nodes)) {
        if (scene.nodes.at(node).mesh != noId && isShown(scene, node)) {
            bounds.add(boundsOfObject(scene, pose, node, frameFromWorld));
        }
    }
    return bounds;
}

dvec3 anglesOf(const dquat& rotation) {
    const dmat3 axes = glm::mat3_cast(rotation);
    const double level = std::hypot(axes[2].x, axes[2].z);
    const double pitch = std::atan2(-axes[2].y, level);
    if (level < 1e-7) {
        return glm::degrees(dvec3(pitch, std::atan2(-axes[0].z, axes[0].x), 0));
    }
    return glm::degrees(dvec3(pitch, std::atan2(axes[2].x, axes[2].z), std::atan2(axes[0].y, axes[1].y)));
}

dquat rotationOf(dvec3 angles) {
    const dvec3 radians = glm::radians(angles);
    return glm::angleAxis(radians.y, dvec3(0, 1, 0)) * glm::angleAxis(radians.x, dvec3(1, 0, 0)) *
           glm::angleAxis(radians.z, dvec3(0, 0, 1));
}

} // namespace burin
