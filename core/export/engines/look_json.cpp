#include "core/export/engines/look_json.h"
#include "core/scene/view_motion.h"

#include "core/export/engines/engine_sources.h"
#include "core/export/mesh/glb_builder.h"
#include "core/params/param_table.h"
#include "core/pipeline/shot.h"
#include "core/shading/lights.h"
#include "core/shading/shader_source.h"

#include <QJsonDocument>
#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

QJsonObject lookValues(const ParamSet& look) {
    QJsonObject values;
    for (const Param& row : paramTable()) {
        const bool ofOneLight =
            row.key.startsWith(u"light") && findParam(lightKey(1, row.key.section('.', 1))) != nullptr;
        if (row.scope() == ParamScope::Look && !ofOneLight && !uniformType(row).isEmpty()) {
            values[uniformName(row)] = uniformValue(row, look.value(row.key));
        }
    }
    return values;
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
        QJsonObject values;
        for (const Param* row : surfaceParams()) {
            if (row->scope() == ParamScope::Material) {
                values[uniformName(*row)] = uniformValue(*row, material.value(row->key));
            }
        }
        list.append(QJsonObject{{"name", name},
                                {"file", fileStemOf(scene, name)},
                                {"style", material.text("material.style")},
                                {"values", values}});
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
    QJsonArray list;
    for (const EnginePart& part : scene.parts) {
        const Node& node = scene.scene.nodes.at(part.object);
        const ParamSet& params = node.params;
        list.append(QJsonObject{
            {"material", int(std::distance(scene.materials.begin(), scene.materials.find(part.material)))},
            {"boneBoxes", boneBoxes(scene.scene, node)},
            {"periods", jsonNumbers(part.periods)},
            {"diagonal", part.diagonal},
            {"fixedSpacing", std::isfinite(part.fixedSpacing) ? part.fixedSpacing : 0},
            {"outlinedAs", int(part.outlinedAs)},
            {"overlaps", part.overlaps},
            {"patternSpace", int(part.patternSpace)},
            {"color", jsonNumbers(glm::convertLinearToSRGB(vec3(part.surface.baseColor)))},
            {"alphaCutoff", part.surface.holes() ? double(part.surface.alphaCutoff) : 0},
            {"picture", part.surface.texture && params.toggle("object.picture")},
            {"outline", params.number("object.outline")},
            {"crease", params.number("object.crease")},
            {"castsShadow", params.toggle("object.castShadow")},
            {"takesShadow", params.toggle("object.receiveShadow")},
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

QJsonValue uniformValue(const Param& row, const ParamValue& value) {
    if (const auto* choice = std::get_if<QString>(&value)) {
        return int(row.choices.indexOf(*choice));
    }
    if (const auto* triple = std::get_if<dvec3>(&value)) {
        return jsonNumbers(*triple);
    }
    return row.type == ParamType::Toggle ? QJsonValue(std::get<bool>(value)) : QJsonValue(std::get<double>(value));
}

QByteArray encodeLook(const EngineScene& scene) {
    return QJsonDocument(QJsonObject{{"version", 1},
                                     {"values", lookValues(scene.scene.look)},
                                     {"lights", lightList(scene.scene.look)},
                                     {"materials", materialList(scene)},
                                     {"parts", partList(scene)},
                                     {"views", viewList(scene.scene)}})
        .toJson();
}

} // namespace burin
