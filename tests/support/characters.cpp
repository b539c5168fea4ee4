#include "tests/support/characters.h"

#include "core/editing/node_sets.h"
#include "core/scene/pose.h"
#include "tests/support/shapes.h"

namespace burin::test {

Scene bendingCharacter(double height, float seconds, dvec3 foot) {
    Mesh mesh = tubeMesh(float(height) / 8, float(height), 12);
    mesh.skin.perVertex = 1;
    for (const vec3& position : mesh.positions) {
        mesh.skin.joints.push_back(position.y > 0 ? 1 : 0);
        mesh.skin.weights.push_back(1);
    }
    Scene scene;
    const Id object = addObject(scene, mesh);
    const dvec3 half(0, height / 2, 0);
    const Id lower = scene.add(Node{.name = "lower", .transform = {.translation = foot}});
    const Id upper = scene.add(Node{.name = "upper", .parent = lower, .transform = {.translation = half}});
    scene.nodes.at(object).skin = scene.add(Skin{{lower, upper}, {glm::translate(dmat4(1), half), dmat4(1)}});
    const float root = std::sqrt(0.5F);
    for (const auto& [name, x, z] : {std::tuple("Bend", 0.0F, root), {"Bow", root, 0.0F}}) {
        const Channel lean{
            upper, AnimatedProperty::Rotation, Interpolation::Linear, {0, seconds}, {0, 0, 0, 1, x, 0, z, root}};
        scene.clips.push_back(std::make_shared<Clip>(Clip{name, seconds, {lean}}));
    }
    return scene;
}

double leanOf(const Scene& scene, const Moment& moment, Id root) {
    const dvec3 along(poseAt(scene, moment).worldFromNode.at(nodeNamed(scene, "upper", root))[1]);
    return glm::degrees(std::atan2(std::hypot(along.x, along.z), along.y));
}

Id nodeNamed(const Scene& scene, const QString& name, Id root) {
    for (const auto& [id, node] : scene.nodes) {
        if (node.name == name && (root == noId || isWithin(scene, id, root))) {
            return id;
        }
    }
    return noId;
}

} // namespace burin::test
