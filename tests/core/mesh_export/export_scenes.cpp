#include "tests/core/mesh_export/export_scenes.h"

#include "tests/support/shapes.h"

#include <QProcess>

namespace burin::test {
namespace {

Mesh skinnedTube(bool awkward) {
    Mesh mesh = tubeMesh(0.5F, 2, 12);
    mesh.skin.perVertex = awkward ? 6 : 2;
    mesh.morphs = {{"Swell", mesh.normals}};
    for (const vec3 position : mesh.positions) {
        const float share = awkward && position.y < -0.9F ? 0 : 1;
        const std::vector<float> weights =
            awkward ? std::vector{0.3F, 0.25F, 0.2F, 0.1F, 0.09F, 0.06F} : std::vector{0.75F, 0.25F};
        for (uint32_t slot = 0; slot < mesh.skin.perVertex; ++slot) {
            mesh.skin.joints.push_back(uint16_t((slot + (position.y > 0 ? 1 : 0)) % mesh.skin.perVertex));
            mesh.skin.weights.push_back(weights[slot] * share);
        }
    }
    return mesh;
}

void addAwkwardParts(Scene& scene, Id box) {
    scene.nodes.at(addObject(scene, planeMesh())).visible = false;
    scene.nodes.at(box).name = "<\"Böx\" & %1\x01>";
    const Channel step{box, AnimatedProperty::Scale, Interpolation::Step, {0, 0.5F}, {1, 1, 1, 1, 2, 3}};
    const Channel cubic{box,
                        AnimatedProperty::Translation,
                        Interpolation::Cubic,
                        {0, 1},
                        {0, 0, 0, 3, 0, 0, 0, 1, 0, 0, 0, 1, 4, 0, 0, 9, 9, 9}};
    scene.clips.push_back(std::make_shared<Clip>(Clip{"Hop & skip", 1.5, {step, cubic}}));
}

} // namespace

Scene riggedScene(bool awkward) {
    Scene scene;
    const Id tube = addObject(scene, skinnedTube(awkward));
    scene.nodes.at(tube).name = "Tube";
    scene.nodes.at(tube).morphWeights = {0};
    MeshAsset& asset = scene.meshes.at(scene.nodes.at(tube).mesh);
    for (size_t vertex = 0; vertex < asset.directions.size(); ++vertex) {
        asset.directions.set(vertex, {glm::normalize(asset.mesh->positions[vertex] + vec3(1, 3, 2)), 0.6F});
    }
    Skin skin;
    for (uint32_t joint = 0; joint < asset.mesh->skin.perVertex; ++joint) {
        const Id parent = joint == 1 ? skin.joints[0] : noId;
        skin.joints.push_back(
            scene.add(Node{"Bone" + QString::number(joint), parent, {.translation = {0, joint == 1 ? 1 : -1, 0}}}));
        skin.jointFromMesh.push_back(glm::translate(dmat4(1), dvec3(0, joint == 1 ? 0 : 1, 0)));
    }
    const float half = std::sqrt(0.5F);
    const Channel bend{
        skin.joints[1], AnimatedProperty::Rotation, Interpolation::Linear, {0, 2}, {0, 0, 0, 1, 0, 0, half, half}};
    const Channel swell{tube, AnimatedProperty::MorphWeights, Interpolation::Step, {0, 2}, {0, 1}};
    scene.clips = {std::make_shared<Clip>(Clip{"Bend", 2, {bend, swell}})};
    scene.nodes.at(tube).skin = scene.add(std::move(skin));

    const Id box = addObject(scene, boxMesh({0.2F, 0.3F, 0.4F}), {0.6F, 0, 0.8F},
                             {{3, 0, 0}, glm::angleAxis(1.0, dvec3(0, 0, 1))});
    Node mirrored = scene.nodes.at(box);
    mirrored.transform = {.translation = {-3, 1, 0}, .scale = {-1, 1, 1}};
    scene.add(mirrored);
    if (awkward) {
        addAwkwardParts(scene, box);
    }
    return scene;
}

std::vector<WorldTriangle> worldTriangles(const Scene& scene, const Moment& moment) {
    const Pose pose = poseAt(scene, moment);
    std::vector<WorldTriangle> centres;
    for (const Id object : objectsOf(scene)) {
        const MeshAsset& asset = scene.meshes.at(scene.nodes.at(object).mesh);
        const Deformation deformation = deformationOf(scene, pose, object);
        const dmat4& matrix = pose.worldFromNode.at(object);
        for (size_t index = 0; index < asset.mesh->triangles.size() && isShown(scene, object); ++index) {
            dvec3 position(0);
            vec3 direction(0);
            const uvec3 triangle = asset.mesh->triangles[index];
            for (const uint32_t vertex : {triangle.x, triangle.y, triangle.z}) {
                const DeformedVertex deformed = deformVertex(*asset.mesh, deformation, vertex);
                position += transformPoint(matrix, deformed.position) / 3.0;
                direction += glm::normalize(mat3(matrix) * deformed.objectFromMesh * vec3(asset.directions[vertex]));
            }
            centres.push_back({position, {glm::normalize(direction), asset.directions[triangle.x].w}});
        }
    }
    return centres;
}

std::optional<QString> outputOfTool(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    if (!process.waitForStarted()) {
        return std::nullopt;
    }
    process.waitForFinished(600'000);
    return process.readAll();
}

} // namespace burin::test
