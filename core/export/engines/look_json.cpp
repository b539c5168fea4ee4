#include "core/export/engines/look_json.h"

#include "core/export/engines/engine_sources.h"
#include "core/export/mesh/glb_builder.h"
#include "core/pipeline/shot.h"
#include "core/scene/view_motion.h"
#include "core/shading/lights.h"

namespace burin {
namespace {

QJsonArray jsonArrayOf(const Numbers& numbers) {
    QJsonArray array;
    std::ranges::copy(numbers, std::back_inserter(array));
    return array;
}

QJsonArray lightList(const ParamSet& look) {
    QJsonArray list;
    for (const Light& light : lightsOf(look, {.yaw = 0})) {
        list.append(QJsonObject{{"isPoint", light.isPoint},
                                {"place", jsonNumbers(light.place)},
                                {"intensity", light.intensity},
                                {"range", light.range},
                                {"castsShadows", light.castsShadows}});
    }
    return list;
}

QJsonArray materialList(const EngineScene& scene) {
    QJsonArray list;
    for (const auto& [name, material] : scene.materials) {
        list.append(QJsonObject{{"name", name},
                                {"file", fileStemOf(scene, name)},
                                {"style", inkShaderNameOf(material)},
                                {"hasStrokes", scene.atlases.contains(name)},
                                {"values", jsonOfValues(materialValues(scene, name))}});
    }
    return list;
}

/// For each joint that moves an object: its index, and the corners of a box around all that it moves, however morphed.
/// Engines know only the bind pose's box, and shadow maps must fit the posed mesh.
QJsonArray boneBoxes(const Scene& scene, const Node& node) {
    const Mesh& mesh = *scene.meshes.at(node.mesh).mesh;
    std::map<int, Bounds> boxes;
    for (size_t entry = 0; node.skin != noId && entry < mesh.skin.weights.size(); ++entry) {
        const size_t vertex = entry / mesh.skin.perVertex;
        if (mesh.skin.weights[entry] > 0) {
            Bounds& box = boxes[mesh.skin.joints[entry]];
            box.add(dvec3(mesh.positions[vertex]));
            for (const MorphTarget& morph : mesh.morphs) {
                box.add(dvec3(mesh.positions[vertex] + morph.positionOffsets[vertex]));
            }
        }
    }
    QJsonArray list;
    for (const auto& [joint, box] : boxes) {
        list.append(QJsonObject{{"joint", joint}, {"min", jsonNumbers(box.min)}, {"max", jsonNumbers(box.max)}});
    }
    return list;
}

QJsonArray partList(const EngineScene& scene) {
    constexpr std::array kinds{"hatched", "glass", "lines"};
    QJsonArray list;
    for (const EnginePart& part : scene.parts) {
        const Node& node = scene.scene.nodes.at(part.object);
        const bool isHatched = part.kind == EnginePart::Kind::Hatched;
        const UniformValues values = part.kind == EnginePart::Kind::Ribbons ? UniformValues() : partValues(scene, part);
        // Unity reads no map from JSON.
        QJsonArray vectors;
        for (const auto& [name, numbers] : values) {
            vectors.append(QJsonObject{{"name", name}, {"value", jsonArrayOf(numbers)}});
        }
        const auto material = std::distance(scene.materials.begin(), scene.materials.find(part.material));
        list.append(QJsonObject{
            {"kind", kinds.at(size_t(part.kind))},
            {"material", isHatched ? int(material) : 0},
            {"values", vectors},
            {"boneBoxes", boneBoxes(scene.scene, node)},
            {"outlinedAs", int(part.outlinedAs)},
            {"outline", node.params.number("object.outline")},
            {"crease", node.params.number("object.crease")},
            {"intersection", node.params.number("object.intersection")},
            {"castsShadow", node.params.toggle("object.castShadow")},
            {"isBackdrop", node.params.toggle("object.backdrop")},
        });
    }
    return list;
}

QJsonArray viewList(const Scene& scene) {
    std::vector<View> views = scene.views;
    // The model's cameras that are not presented must not become the overview.
    std::stable_partition(views.begin(), views.end(),
                          [](const View& view) { return view.presented || view.node == noId; });
    if (openingView(scene) == nullptr) {
        const QString clip = scene.clips.empty() ? QString() : scene.clips.front()->name;
        views.insert(views.begin(),
                     {"Overview", cameraFor(scene, {}, clip, scene.look.number("frame.aspect")), true, 180, 70});
    }
    QJsonArray list;
    for (const View& view : views) {
        const Camera& camera = view.camera;
        list.append(QJsonObject{{"name", view.name},
                                {"target", jsonNumbers(camera.target)},
                                {"distance", camera.distance},
                                {"yaw", camera.yaw},
                                {"pitch", camera.pitch},
                                {"fieldOfView", camera.fieldOfView},
                                {"zoom", camera.zoom},
                                {"orthographic", camera.orthographic},
                                {"presented", view.presented},
                                {"yawLimit", view.yawLimit},
                                {"pitchLimit", view.pitchLimit}});
    }
    return list;
}

} // namespace

QJsonObject jsonOfValues(const UniformValues& values) {
    QJsonObject object;
    for (const auto& [name, numbers] : values) {
        if (uniformNamed(name).type == u"bool") {
            object[name] = numbers[0] != 0;
        } else {
            object[name] = numbers.size() > 1 ? QJsonValue(jsonArrayOf(numbers)) : QJsonValue(numbers[0]);
        }
    }
    return object;
}

QJsonObject lookOf(const EngineScene& scene) {
    return {{"version", 2},
            {"values", jsonOfValues(lookValues(scene))},
            {"bounds", QJsonArray{jsonNumbers(scene.bounds.min), jsonNumbers(scene.bounds.max)}},
            {"subject", QJsonArray{jsonNumbers(scene.subject.min), jsonNumbers(scene.subject.max)}},
            {"hasPoses", scene.poseCount > 0},
            {"lights", lightList(scene.scene.look)},
            {"materials", materialList(scene)},
            {"parts", partList(scene)},
            {"views", viewList(scene.scene)}};
}

} // namespace burin
