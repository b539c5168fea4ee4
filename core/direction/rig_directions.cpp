#include "core/direction/rig_directions.h"

#include "core/direction/diffusion.h"

namespace burin {
namespace {

/// A bone as one mesh sees it, in mesh space.
struct SteeringBone {
    vec3 head{0};
    vec3 axis{0, 1, 0};
    BoneMode mode = BoneMode::Ignore;

    /// Across circles the bone, so that lines run down its length on every side.
    vec3 directionAt(vec3 position) const {
        return mode == BoneMode::Across ? normalizeOr(glm::cross(axis, position - head), anyPerpendicular(axis)) : axis;
    }
};

SteeringBone steeringBone(Id joint, const dmat4& jointFromMesh, const BoneTails& tails, const BakeSettings& settings) {
    const auto tail = tails.find(joint);
    if (tail == tails.end()) {
        return {};
    }
    const dmat4 meshFromJoint = glm::inverse(jointFromMesh);
    const vec3 axis = normalizeOr(dmat3(meshFromJoint) * tail->second, vec3(0));
    if (axis == vec3(0)) {
        return {};
    }
    const auto mode = settings.bones.find(joint);
    return {vec3(meshFromJoint[3]), axis, mode == settings.bones.end() ? BoneMode::Along : mode->second};
}

/// Signs follow the heaviest bone, or a spine that points up and a thigh that points down would cancel.
vec3 blendOfBones(const Mesh& mesh, const std::vector<SteeringBone>& bones, size_t vertex) {
    vec3 sum(0);
    const SteeringBone* heaviest = nullptr;
    for (size_t entry = vertex * mesh.skin.perVertex; entry < (vertex + 1) * mesh.skin.perVertex; ++entry) {
        const size_t joint = mesh.skin.joints[entry];
        if (mesh.skin.weights[entry] <= 0 || joint >= bones.size() || bones[joint].mode == BoneMode::Ignore) {
            continue;
        }
        heaviest = heaviest != nullptr ? heaviest : &bones[joint];
        // Bones at a right angle, as in a T pose, must not leave their sign to rounding.
        const float sign = glm::dot(bones[joint].axis, heaviest->axis) < -1e-3F ? -1 : 1;
        sum += bones[joint].directionAt(mesh.positions[vertex]) * (sign * mesh.skin.weights[entry]);
    }
    return normalizeOr(sum, vec3(0));
}

/// Smooths, and fills the gaps that unweighted vertices and ignored bones leave.
void smoothOverSurface(const Mesh& mesh, float smoothing, std::vector<vec3>& directions) {
    const bool hasGaps = std::ranges::contains(directions, vec3(0));
    const bool varies = std::ranges::adjacent_find(directions, std::not_equal_to()) != directions.end();
    if (!varies || (smoothing <= 0 && !hasGaps)) {
        return;
    }
    const SurfaceGraph graph = buildSurfaceGraph(mesh);
    std::vector<vec3> cells(graph.cells.size(), vec3(0));
    for (size_t vertex = 0; vertex < directions.size(); ++vertex) {
        vec3& sum = cells[graph.cellOfVertex(vertex)];
        sum += alignedWith(directions[vertex], sum);
    }
    for (vec3& direction : cells) {
        direction = normalizeOr(direction, vec3(0));
    }
    const float radius = 0.12F * smoothing;
    const std::vector<vec3> smooth = directionsAtVertices(graph, smoothDirections(graph, cells, radius));
    // The cells themselves blur a little, so the lightest smoothing fades their result in.
    const float share = std::min(radius / cellRadius, 1.0F);
    for (size_t vertex = 0; vertex < directions.size(); ++vertex) {
        vec3& direction = directions[vertex];
        direction = normalizeOr(glm::mix(direction, alignedWith(smooth[vertex], direction), share), smooth[vertex]);
    }
}

} // namespace

RigBaker::RigBaker(const Scene& scene, const Pose& pose)
    : m_scene(scene), m_pose(pose), m_joints(jointsOf(scene)), m_tails(findBoneTails(scene)) {}

bool RigBaker::moves(Id object) const {
    return isSkinned(m_scene, m_scene.nodes.at(object)) || jointAbove(m_scene, m_joints, object) != noId;
}

std::vector<vec3> RigBaker::directions(Id object, const BakeSettings& settings) const {
    const Node& node = m_scene.nodes.at(object);
    const Mesh& mesh = *m_scene.meshes.at(node.mesh).mesh;
    std::vector<vec3> directions(mesh.positions.size(), vec3(0));
    if (isSkinned(m_scene, node)) {
        const Skin& skin = m_scene.skins.at(node.skin);
        std::vector<SteeringBone> bones;
        bones.reserve(skin.joints.size());
        for (size_t joint = 0; joint < skin.joints.size(); ++joint) {
            bones.push_back(steeringBone(skin.joints[joint], skin.jointFromMesh[joint], m_tails, settings));
        }
        for (size_t vertex = 0; vertex < directions.size(); ++vertex) {
            directions[vertex] = blendOfBones(mesh, bones, vertex);
        }
    } else if (const Id joint = jointAbove(m_scene, m_joints, object); joint != noId) {
        const dmat4 jointFromMesh = glm::inverse(m_pose.worldFromNode.at(joint)) * m_pose.worldFromNode.at(object);
        const SteeringBone bone = steeringBone(joint, jointFromMesh, m_tails, settings);
        for (size_t vertex = 0; vertex < directions.size() && bone.mode != BoneMode::Ignore; ++vertex) {
            directions[vertex] = bone.directionAt(mesh.positions[vertex]);
        }
    }
    smoothOverSurface(mesh, settings.smoothing, directions);
    return directions;
}

} // namespace burin
