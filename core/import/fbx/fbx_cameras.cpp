#include "core/import/fbx/fbx_cameras.h"

#include "core/import/draft/transform_tracks.h"
#include "core/scene/fittings.h"

namespace burin {
namespace {

const std::array<std::string_view, 3> fbxLensProperties{"FocalLength", "FieldOfView", "FieldOfViewY"};

Lens fbxLensAt(const FbxObject& camera, const FbxDocument& document, const FbxTake& take, double seconds) {
    constexpr double millimetresPerInch = 25.4;
    const auto value = [&](std::string_view key, double fallback) {
        return take.valueAt({&camera, key}, dvec3(camera.number(key, fallback)), seconds).x;
    };
    const auto slopeOf = [&](std::string_view key) { return std::tan(glm::radians(value(key, 40)) / 2); };
    const dvec2 film(camera.number("FilmWidth", 0.816), camera.number("FilmHeight", 0.612));
    const double mode = camera.number("ApertureMode", 2);
    const double slope = mode == 3   ? film.y * millimetresPerInch / 2 / value("FocalLength", 35)
                         : mode == 1 ? slopeOf("FieldOfView") * film.y / film.x
                                     : slopeOf(mode == 0 ? "FieldOfViewY" : "FieldOfView");
    Lens lens{.aspect = film.x / film.y};
    if (camera.number("AspectRatioMode") != 0 && camera.number("GateFit") == 2) {
        lens.aspect = camera.number("AspectWidth", film.x) / camera.number("AspectHeight", film.y);
    }
    const double height = film.x / lens.aspect;
    lens.orthographic = camera.number("CameraProjectionType") == 1;
    const double width = camera.number("OrthoZoom", 1) * (document.isFromBlender() ? 1 : 30 * document.metresPerUnit());
    lens.halfHeight = lens.orthographic ? width / 2 / lens.aspect : slope * height / film.y;
    lens.shift = dvec2(camera.number("FilmOffsetX"), camera.number("FilmOffsetY")) / height;
    lens.clip = dvec2(camera.number("NearPlane", 10), camera.number("FarPlane", 4000)) * document.metresPerUnit();
    return lens;
}

void addFbxLens(const FbxObject& camera, Id node, const FbxDocument& document, const std::vector<FbxTake>& takes,
                ModelDraft& draft) {
    const Lens still = fbxLensAt(camera, document, {}, 0);
    setLens(draft.scene.nodes.at(node), still);
    std::vector<FbxProperty> properties;
    properties.reserve(fbxLensProperties.size());
    for (const std::string_view name : fbxLensProperties) {
        properties.emplace_back(&camera, name);
    }
    for (size_t take = 0; take < takes.size(); ++take) {
        Channel zooms{node};
        for (const double time : takes[take].sampleTimes(properties)) {
            zooms.times.push_back(float(time));
            zooms.values.push_back(float(still.halfHeight / fbxLensAt(camera, document, takes[take], time).halfHeight));
        }
        if (!zooms.times.empty()) {
            draft.clips[take].lenses.push_back(std::move(zooms));
        }
    }
}

Lamp fbxLamp(const FbxObject& light) {
    const double type = light.number("LightType");
    return {.kind = type == 1   ? Lamp::Kind::Directional
                    : type == 2 ? Lamp::Kind::Spot
                                : Lamp::Kind::Point,
            .color = light.vector("Color", dvec3(1)),
            .intensity = light.number("CastLight", 1) != 0 ? light.number("Intensity", 100) / 100 : 0,
            .coneAngle = glm::radians(light.number("OuterAngle", 45)) / 2};
}

std::vector<Id> chainToRoot(const Scene& scene, Id node) {
    std::vector<Id> chain;
    for (; node != noId; node = scene.nodes.at(node).parent) {
        chain.push_back(node);
    }
    return chain;
}

void aimAtTarget(Id node, Id target, ModelDraft& draft) {
    const std::vector<Id> own = chainToRoot(draft.scene, node);
    const std::vector<Id> above(own.begin() + 1, own.end());
    const std::vector<Id> aimed = chainToRoot(draft.scene, target);
    const auto rotationAt = [&](const TransformTracks& tracks, double seconds) {
        const dvec3 sight(tracks.matrixAt(aimed, seconds)[3] - tracks.matrixAt(own, seconds)[3]);
        if (!(glm::length(sight) > 0)) {
            return draft.scene.nodes.at(node).transform.rotation;
        }
        const dvec3 forward = glm::normalize(sight);
        const dquat inWorld = glm::quatLookAt(forward, std::abs(forward.y) < 0.9999 ? dvec3(0, 1, 0) : dvec3(0, 0, -1));
        return glm::inverse(Transform::fromMatrix(tracks.matrixAt(above, seconds)).rotation) * inWorld;
    };
    std::vector<Id> both = own;
    both.insert(both.end(), aimed.begin(), aimed.end());
    for (Clip& clip : draft.clips) {
        const TransformTracks tracks(draft.scene, clip);
        Channel turns{node, AnimatedProperty::Rotation, Interpolation::Linear, tracks.sampleTimes(both)};
        for (const float time : turns.times) {
            const glm::quat turn(rotationAt(tracks, time));
            turns.values.insert(turns.values.end(), {turn.x, turn.y, turn.z, turn.w});
        }
        // Of two channels for one property, the first counts.
        if (!turns.times.empty()) {
            clip.channels.insert(clip.channels.begin(), std::move(turns));
        }
    }
    const Clip atRest;
    draft.scene.nodes.at(node).transform.rotation = rotationAt(TransformTracks(draft.scene, atRest), 0);
}

} // namespace

void addFbxCamerasAndLights(const FbxDocument& document, const std::vector<FbxTake>& takes,
                            const std::vector<FbxNode>& nodes, ModelDraft& draft) {
    for (const FbxNode& node : nodes) {
        const FbxObject* camera = node.model->member("NodeAttribute", "Camera");
        const FbxObject* light = node.model->member("NodeAttribute", "Light");
        if (camera != nullptr) {
            addFbxLens(*camera, node.content, document, takes, draft);
        } else if (light != nullptr) {
            setLamp(draft.scene.nodes.at(node.content), fbxLamp(*light));
        } else {
            continue;
        }
        for (const auto& [member, property] : node.model->members) {
            const auto target = std::ranges::find(nodes, member, &FbxNode::model);
            if (property == "LookAtProperty" && target != nodes.end()) {
                aimAtTarget(node.content, target->node, draft);
            }
        }
    }
}

} // namespace burin
