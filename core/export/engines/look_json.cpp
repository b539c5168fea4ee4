#include "core/export/engines/look_json.h"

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

QJsonArray partList(const EngineScene& scene) {
    QJsonArray list;
    for (const EnginePart& part : scene.parts) {
        const ParamSet& params = scene.scene.nodes.at(part.object).params;
        list.append(QJsonObject{
            {"material", int(std::distance(scene.materials.begin(), scene.materials.find(part.material)))},
            {"periods", jsonNumbers(part.periods)},
            {"diagonal", part.diagonal},
            {"fixedSpacing", std::isfinite(part.fixedSpacing) ? part.fixedSpacing : 0},
            {"color", jsonNumbers(glm::convertLinearToSRGB(vec3(part.surface.baseColor)))},
            {"alphaCutoff", part.surface.texture ? double(part.surface.alphaCutoff) : 0},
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
    if (views.empty()) {
        const QString clip = scene.clips.empty() ? QString() : scene.clips.front()->name;
        views.push_back({"Overview", cameraFor(scene, {}, clip, scene.look.number("frame.aspect")), true, 180, 70});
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

/// The corners of a box that holds the skinned and morphed objects through all clips; empty if there are none.
/// Engines know only their bind poses, and shadow maps must cover them.
QJsonArray bendingBounds(const Scene& scene) {
    constexpr int steps = 12;
    std::vector<Id> bending = objectsOf(scene);
    std::erase_if(bending, [&](Id object) {
        return scene.nodes.at(object).skin == noId && scene.nodes.at(object).morphWeights.empty();
    });
    if (bending.empty()) {
        return {};
    }
    Bounds bounds;
    const auto add = [&](const Moment& moment) {
        for (const dvec3& point : shownPoints(scene, poseAt(scene, moment), bending)) {
            bounds.add(point);
        }
    };
    add({});
    for (const ClipRef& clip : scene.clips) {
        for (int step = 0; step <= steps; ++step) {
            add({clip->name, clip->seconds * step / steps});
        }
    }
    const double margin = 0.02 * bounds.diagonal();
    return {jsonNumbers(bounds.min - margin), jsonNumbers(bounds.max + margin)};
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
                                     {"views", viewList(scene.scene)},
                                     {"bendingBounds", bendingBounds(scene.scene)}})
        .toJson();
}

} // namespace burin
