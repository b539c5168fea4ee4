#include "core/samples/arm.h"

#include "core/samples/arm_mesh.h"
#include "core/scene/pose.h"

namespace burin {
namespace {

dmat4 meshFromJoint(const arm::Joint& joint) {
    dmat4 matrix(joint.armFromJoint);
    matrix[3] = dvec4(dvec3(matrix[3]) * double(arm::metresPerMillimetre), 1);
    return matrix;
}

Skin addArmJoints(Scene& scene, const std::vector<arm::Joint>& joints, Id root) {
    Skin skin;
    for (const arm::Joint& joint : joints) {
        const bool isRoot = joint.parent < 0;
        const dmat4 local = (isRoot ? dmat4(1) : skin.jointFromMesh[joint.parent]) * meshFromJoint(joint);
        skin.joints.push_back(scene.add(Node{.name = joint.name,
                                             .parent = isRoot ? root : skin.joints[joint.parent],
                                             .transform = Transform::fromMatrix(local)}));
        skin.jointFromMesh.push_back(glm::inverse(meshFromJoint(joint)));
    }
    return skin;
}

/// Degrees about a joint's X, Y and Z axes, at a phase that runs from 0 to 2π through the clip.
using ArmMotion = dvec3 (*)(const arm::Joint& joint, double phase);

dvec3 flexing(const arm::Joint& joint, double phase) {
    return {joint.flex * (1 - std::cos(phase)) / 2, 0, 0};
}

dvec3 waving(const arm::Joint& joint, double phase) {
    if (joint.name == "Forearm") {
        return {27 + 11 * std::sin(phase), 0, 0};
    }
    if (joint.name == "Hand") {
        return {0, 0, 20 * std::sin(phase - 0.9)};
    }
    return {joint.finger < 0 ? 0 : 7 + 13 * std::sin(phase - 1.6 - 0.6 * joint.finger), 0, 0};
}

ClipRef armClip(const Scene& scene, const Skin& skin, const std::vector<arm::Joint>& joints, Clip clip,
                ArmMotion motion) {
    constexpr int steps = 32;
    for (size_t joint = 0; joint < joints.size(); ++joint) {
        Channel channel{.node = skin.joints[joint], .property = AnimatedProperty::Rotation};
        for (int step = 0; step <= steps; ++step) {
            const dquat turn(glm::radians(motion(joints[joint], 2 * std::numbers::pi * (step % steps) / steps)));
            const glm::quat rotation(scene.nodes.at(channel.node).transform.rotation * turn);
            channel.times.push_back(float(clip.seconds * step / steps));
            channel.values.insert(channel.values.end(), {rotation.x, rotation.y, rotation.z, rotation.w});
        }
        clip.channels.push_back(std::move(channel));
    }
    return std::make_shared<const Clip>(std::move(clip));
}

void addArmViews(Scene& scene) {
    constexpr double aspect = 1.5;
    const Camera front{.yaw = 12, .pitch = 8};
    const std::vector<dvec3> resting = shownPoints(scene, poseAt(scene));
    std::vector<dvec3> moving = resting;
    for (const Moment& moment : {Moment{"Flex", 0.55}, Moment{"Flex", 0.75}, Moment{"Wave", 0.45}}) {
        std::ranges::copy(shownPoints(scene, poseAt(scene, moment)), std::back_inserter(moving));
    }
    std::vector<dvec3> hand;
    std::ranges::copy_if(resting, std::back_inserter(hand), [](dvec3 point) { return point.x > 0.46; });
    scene.views = {{"Arm", framed(front, moving, aspect)}, {"Hand", framed(front, hand, aspect)}};
}

} // namespace

Scene armSample(const Progress& progress) {
    const arm::Anatomy anatomy = arm::buildAnatomy();
    Scene scene;
    scene.materials["Skin"].set("material.tone", 0.88);
    const Id mesh = scene.add(MeshAsset{.name = "Arm",
                                        .mesh = std::make_shared<const Mesh>(arm::buildSkin(anatomy, progress)),
                                        .surfaces = {{.name = "Skin"}}});
    const Skin skin = addArmJoints(scene, anatomy.joints, scene.add(Node{.name = "Rig"}));
    scene.add(Node{.name = "Arm", .mesh = mesh, .skin = scene.add(skin), .materials = {"Skin"}});
    scene.clips = {armClip(scene, skin, anatomy.joints, {"Flex", 2}, flexing),
                   armClip(scene, skin, anatomy.joints, {"Wave", 1.5}, waving)};
    addArmViews(scene);
    return scene;
}

} // namespace burin
