#include "core/direction/joint_evidence.h"

#include "core/direction/skeleton.h"
#include "core/mesh/grouping.h"

namespace burin {
namespace {

using EvidenceByJoint = std::map<Id, JointEvidence>;

void addSkinnedFlesh(const Mesh& mesh, const Skin& skin, EvidenceByJoint& evidence) {
    std::vector<double> areas(mesh.positions.size());
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const double area = glm::length(dvec3(areaVector(mesh, triangle))) / 2;
        for (int corner = 0; corner < 3; ++corner) {
            areas[mesh.triangles[triangle][corner]] += area / 3;
        }
    }
    for (size_t entry = 0; entry < mesh.skin.weights.size(); ++entry) {
        const size_t vertex = entry / mesh.skin.perVertex;
        const size_t joint = mesh.skin.joints[entry];
        if (mesh.skin.weights[entry] <= 0 || joint >= skin.joints.size() || !evidence.contains(skin.joints[joint])) {
            continue;
        }
        const dmat4& jointFromMesh = skin.jointFromMesh[joint];
        const double scale = glm::length(dvec3(jointFromMesh[0]));
        evidence.at(skin.joints[joint])
            .flesh.add(transformPoint(jointFromMesh, mesh.positions[vertex]),
                       areas[vertex] * scale * scale * mesh.skin.weights[entry]);
    }
}

void addRigidFlesh(const Mesh& mesh, const dmat4& jointFromMesh, Moments& flesh) {
    for (const uvec3 triangle : mesh.triangles) {
        const dvec3 a = transformPoint(jointFromMesh, mesh.positions[triangle.x]);
        const dvec3 b = transformPoint(jointFromMesh, mesh.positions[triangle.y]);
        const dvec3 c = transformPoint(jointFromMesh, mesh.positions[triangle.z]);
        if (const double area = glm::length(glm::cross(b - a, c - a)) / 2; std::isfinite(area)) {
            flesh.addTriangle(a, b, c, area);
        }
    }
}

/// Places nodes relative to joints: by the bind matrices where one skin holds both, else as the nodes stand.
class BindPlaces {
public:
    explicit BindPlaces(const Scene& scene) : m_pose(poseAt(scene)) {
        for (const auto& [id, skin] : scene.skins) {
            for (size_t joint = 0; joint < skin.joints.size(); ++joint) {
                m_jointFromMesh[skin.joints[joint]][id] = skin.jointFromMesh[joint];
            }
        }
    }

    dmat4 standing(Id joint, Id node) const {
        return glm::inverse(m_pose.worldFromNode.at(joint)) * m_pose.worldFromNode.at(node);
    }

    /// Zero if a joint is scaled to nothing.
    dvec3 offset(Id joint, Id node) const {
        dvec3 result(standing(joint, node)[3]);
        if (const auto bound = m_jointFromMesh.find(node); bound != m_jointFromMesh.end()) {
            for (const auto& [skin, jointFromMesh] : m_jointFromMesh.at(joint)) {
                if (bound->second.contains(skin)) {
                    result = dvec3((jointFromMesh * glm::inverse(bound->second.at(skin)))[3]);
                    break;
                }
            }
        }
        return std::isfinite(glm::length(result)) ? result : dvec3(0);
    }

private:
    Pose m_pose;
    std::map<Id, std::map<Id, dmat4>> m_jointFromMesh;
};

/// Numbers the rigs, so that a scene of several characters weighs each one's conventions apart.
void assignRigs(const Scene& scene, const std::set<Id>& joints, EvidenceByJoint& evidence) {
    const std::vector<Id> ordered(joints.begin(), joints.end());
    if (ordered.empty()) {
        return;
    }
    const auto indexOf = [&](Id joint) { return uint32_t(std::ranges::lower_bound(ordered, joint) - ordered.begin()); };
    GroupJoiner rigs(ordered.size());
    for (const auto& [id, skin] : scene.skins) {
        Id previous = noId;
        for (const Id joint : skin.joints) {
            if (joints.contains(joint)) {
                rigs.join(indexOf(joint), indexOf(previous == noId ? joint : previous));
                previous = joint;
            }
        }
    }
    for (const Id joint : ordered) {
        if (const Id parent = jointAbove(scene, joints, scene.nodes.at(joint).parent); parent != noId) {
            rigs.join(indexOf(joint), indexOf(parent));
        }
    }
    for (const Id joint : ordered) {
        evidence.at(joint).rig = ordered[rigs.first(indexOf(joint))];
    }
}

void dropCoincidentChildren(JointEvidence& joint) {
    const dmat3 spread = joint.flesh.meanSquare();
    double reach = std::max(glm::length(joint.fromParent), std::sqrt(spread[0][0] + spread[1][1] + spread[2][2]));
    for (const dvec3& child : joint.children) {
        reach = std::max(reach, glm::length(child));
    }
    std::erase_if(joint.children, [&](dvec3 child) { return glm::length(child) <= reach * 0.01; });
}

} // namespace

std::map<Id, JointEvidence> gatherJointEvidence(const Scene& scene) {
    const std::set<Id> joints = jointsOf(scene);
    EvidenceByJoint evidence;
    if (joints.empty()) {
        return evidence;
    }
    for (const Id joint : joints) {
        evidence[joint] = {};
    }
    const BindPlaces places(scene);
    const std::map<Id, std::vector<Id>> children = childrenByParent(scene);
    for (const auto& [id, node] : scene.nodes) {
        if (isSkinned(scene, node)) {
            addSkinnedFlesh(*scene.meshes.at(node.mesh).mesh, scene.skins.at(node.skin), evidence);
        } else if (const Id owner = jointAbove(scene, joints, id); node.mesh != noId && owner != noId) {
            addRigidFlesh(*scene.meshes.at(node.mesh).mesh, places.standing(owner, id), evidence.at(owner).flesh);
        }
        const Id parent = jointAbove(scene, joints, node.parent);
        const bool isTip = node.mesh == noId && !children.contains(id);
        if (parent != noId && (isTip || joints.contains(id))) {
            evidence.at(parent).children.push_back(places.offset(parent, id));
        }
        if (parent != noId && joints.contains(id)) {
            evidence.at(id).fromParent = -places.offset(id, parent);
        }
    }
    for (auto& [id, joint] : evidence) {
        dropCoincidentChildren(joint);
    }
    assignRigs(scene, joints, evidence);
    return evidence;
}

} // namespace burin
