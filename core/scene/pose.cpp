#include "core/scene/pose.h"

#include "core/scene/performance.h"

namespace burin {

Pose poseAt(const Scene& scene, const Moment& moment) {
    auto [animated, morphWeights] = localPoseAt(scene, moment);
    Pose pose{.morphWeights = std::move(morphWeights)};
    std::map<Id, std::vector<Id>> children = childrenByParent(scene);
    std::vector<Id> pending = children[noId];
    while (!pending.empty()) {
        const Id id = pending.back();
        pending.pop_back();
        const Node& node = scene.nodes.at(id);
        const dmat4 local = (animated.contains(id) ? animated.at(id) : node.transform).matrix();
        pose.worldFromNode[id] = node.parent == noId ? local : pose.worldFromNode.at(node.parent) * local;
        if (!node.morphWeights.empty()) {
            pose.morphWeights.try_emplace(id, node.morphWeights);
        }
        pending.insert(pending.end(), children[id].begin(), children[id].end());
    }
    return pose;
}

Deformation deformationOf(const Scene& scene, const Pose& pose, Id object) {
    const Node& node = scene.nodes.at(object);
    const Mesh& mesh = *scene.meshes.at(node.mesh).mesh;
    Deformation deformation;

    const auto weights = pose.morphWeights.find(object);
    if (weights != pose.morphWeights.end() && std::ranges::any_of(weights->second, [](float w) { return w != 0; })) {
        deformation.morphWeights = weights->second;
        deformation.morphWeights.resize(mesh.morphs.size());
    }
    const dmat4& worldFromObject = pose.worldFromNode.at(object);
    if (node.skin != noId && mesh.skin.perVertex > 0 && glm::determinant(worldFromObject) != 0) {
        const Skin& skin = scene.skins.at(node.skin);
        const dmat4 objectFromWorld = glm::inverse(worldFromObject);
        for (size_t joint = 0; joint < skin.joints.size(); ++joint) {
            const auto bone = pose.worldFromNode.find(skin.joints[joint]);
            deformation.objectFromMesh.emplace_back(bone != pose.worldFromNode.end()
                                                        ? objectFromWorld * bone->second * skin.jointFromMesh[joint]
                                                        : dmat4(1));
        }
    }
    return deformation;
}

mat4 skinMatrix(const Mesh& mesh, const Deformation& deformation, size_t vertex) {
    const SkinWeights& skin = mesh.skin;
    const size_t first = vertex * skin.perVertex;
    if (deformation.objectFromMesh.empty() || skin.weights[first] <= 0) {
        return mat4(1);
    }
    mat4 blend(0);
    for (size_t entry = first; entry < first + skin.perVertex && skin.weights[entry] > 0; ++entry) {
        const size_t joint = skin.joints[entry];
        blend += (joint < deformation.objectFromMesh.size() ? deformation.objectFromMesh[joint] : mat4(1)) *
                 skin.weights[entry];
    }
    return blend;
}

DeformedVertex deformVertex(const Mesh& mesh, const Deformation& deformation, size_t vertex) {
    vec3 position = mesh.positions[vertex];
    vec3 normal = mesh.normals[vertex];
    for (size_t index = 0; index < deformation.morphWeights.size(); ++index) {
        const MorphTarget& morph = mesh.morphs[index];
        position += morph.positionOffsets[vertex] * deformation.morphWeights[index];
        if (!morph.normalOffsets.empty()) {
            normal += morph.normalOffsets[vertex] * deformation.morphWeights[index];
        }
    }
    const mat4 matrix = skinMatrix(mesh, deformation, vertex);
    const mat3 linear(matrix);
    return {vec3(matrix * vec4(position, 1)), normalizeOr(normal * glm::inverse(linear), mesh.normals[vertex]), linear};
}

std::vector<dvec3> worldPositions(const Scene& scene, const Pose& pose, Id object) {
    const Mesh& mesh = *scene.meshes.at(scene.nodes.at(object).mesh).mesh;
    const Deformation deformation = deformationOf(scene, pose, object);
    const dmat4& worldFromObject = pose.worldFromNode.at(object);
    std::vector<dvec3> positions(mesh.positions.size());
    for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
        const vec3 local =
            deformation.isRigid() ? mesh.positions[vertex] : deformVertex(mesh, deformation, vertex).position;
        positions[vertex] = transformPoint(worldFromObject, local);
    }
    return positions;
}

std::vector<dvec3> shownPoints(const Scene& scene, const Pose& pose, const std::vector<Id>& objects) {
    std::vector<dvec3> points;
    for (const Id object : objects.empty() ? objectsOf(scene) : objects) {
        if (scene.nodes.at(object).mesh != noId && isShown(scene, object)) {
            const std::vector<dvec3> positions = worldPositions(scene, pose, object);
            points.insert(points.end(), positions.begin(), positions.end());
        }
    }
    return points;
}

Bounds shownBounds(const Scene& scene, const Pose& pose) {
    Bounds bounds;
    for (const dvec3& point : shownPoints(scene, pose)) {
        bounds.add(point);
    }
    return bounds;
}

} // namespace burin
