#include "core/staging/model_views.h"

#include "core/base/error.h"
#include "core/import/draft/names.h"
#include "core/params/param_table.h"
#include "core/picking/scene_picker.h"
#include "core/scene/fittings.h"
#include "core/scene/view_motion.h"
#include "core/staging/backdrops.h"

namespace burin {
namespace {

Bounds boundsOfPoints(const std::vector<dvec3>& points) {
    Bounds bounds;
    for (const dvec3& point : points) {
        bounds.add(point);
    }
    return bounds;
}

Camera cameraOfLens(const Lens& lens, const dmat4& worldFromNode, const Bounds& subject) {
    const Transform place = Transform::fromMatrix(worldFromNode);
    const dmat3 axes = glm::mat3_cast(place.rotation);
    const double size = subject.diagonal() > 0 ? subject.diagonal() : 1;
    // It orbits a point as deep as the subject's middle.
    Camera camera{.distance = std::max(glm::dot(place.translation - subject.center(), axes[2]), size / 8),
                  .orthographic = lens.orthographic,
                  .shift = lens.shift,
                  .clip = lens.clip};
    const double slope = lens.halfHeight / (lens.orthographic ? camera.distance : 1);
    camera.fieldOfView = std::clamp(glm::degrees(2 * std::atan(slope)), 0.001, 179.9);
    return cameraWithAxes(camera, place.translation, axes);
}

/// The box around what surrounds a place, or nothing if the place is in the open. Anything beyond `reach` is sky.
std::optional<Bounds> roomAround(dvec3 eye, const ScenePicker& picker, double reach) {
    constexpr int rays = 200;
    constexpr double goldenAngle = 137.50776;
    Bounds room;
    int escaped = 0;
    for (int ray = 0; ray < rays; ++ray) {
        const double elevation = glm::degrees(std::asin((2 * ray + 1.0) / rays - 1));
        const std::optional<RayHit> hit = picker.pick({eye, directionAt(ray * goldenAngle, elevation)});
        if (hit && hit->distance < reach) {
            room.add(hit->position);
        } else {
            ++escaped;
        }
    }
    return escaped < rays / 5 ? std::optional(room) : std::nullopt;
}

/// Whether hardly anything that `inside` sees can be seen from `outside`.
bool isHiddenFrom(const Camera& outside, const Camera& inside, const ScenePicker& picker) {
    constexpr int side = 12;
    int seen = 0;
    for (int ray = 0; ray < side * side; ++ray) {
        if (const auto hit = picker.pick(inside.rayThrough(dvec2(ray % side, ray / side) + 0.5, dvec2(side)))) {
            const dvec3 start = hit->position + hit->faceNormal * hit->distance * 1e-3;
            const dvec3 way = outside.eye() - start;
            seen += picker.isOccluded({start, glm::normalize(way)}, 0, glm::length(way)) ? 0 : 1;
        }
    }
    return seen < side * side / 4;
}

/// Only what stands within the room keeps its shadow, and what lies well away from it.
void letLightInto(const Bounds& room, Scene& scene, const Pose& pose) {
    const dvec3 margin = room.size() * 0.04;
    for (const Id object : objectsOf(scene)) {
        const Bounds bounds = boundsOfPoints(worldPositions(scene, pose, object));
        const dvec3 middle = bounds.center();
        const dvec3 beyond = glm::abs(middle - room.center()) - room.size() / 2.0;
        const bool standsWithin = beyond.x < -margin.x && beyond.z < -margin.z &&
                                  middle.y < room.max.y - 2 * margin.y && bounds.diagonal() < 0.6 * room.diagonal();
        const dvec3 gap = glm::max(bounds.min - room.max, room.min - bounds.max);
        if (!standsWithin && std::max(gap.x, gap.z) < room.size().y) {
            scene.nodes.at(object).params.set("object.castShadow", false);
        }
    }
}

/// A wide view from a corner, for a model without cameras whose walls all face inwards and hide other objects.
std::optional<View> viewIntoRoom(const Scene& scene, const Pose& pose, const Bounds& bounds,
                                 const ScenePicker& picker) {
    Camera camera{.target = bounds.center() - dvec3(0, bounds.size().y / 6, 0), .pitch = 8, .fieldOfView = 55};
    const dvec3 back = camera.axes()[2];
    const dvec3 reach = bounds.size() / 2.0 / glm::abs(back);
    camera.distance = 0.85 * std::min({reach.x, reach.y, reach.z});
    const std::optional<Bounds> room = roomAround(camera.eye(), picker, bounds.diagonal());
    const std::optional<RayHit> wall = picker.pick({camera.target + back * bounds.diagonal(), -back});
    if (!(camera.distance > 0) || !room || room->diagonal() < 0.8 * bounds.diagonal() || !wall) {
        return std::nullopt;
    }
    const Mesh& mesh = *scene.meshes.at(scene.nodes.at(wall->object).mesh).mesh;
    const dvec3 normal = dvec3(mesh.normals[mesh.triangles[wall->point.triangle].x]) *
                         glm::inverse(dmat3(pose.worldFromNode.at(wall->object)));
    return glm::dot(normal, wall->faceNormal) < 0 ? std::optional(View{"Inside", camera}) : std::nullopt;
}

bool facesInward(const Mesh& mesh) {
    const dvec3 middle = boundsOf(mesh.positions).center();
    size_t inward = 0;
    for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        inward += glm::dot(dvec3(mesh.normals[vertex]), middle - dvec3(mesh.positions[vertex])) > 0 ? 1 : 0;
    }
    return inward * 10 > mesh.positions.size() * 9;
}

/// Whether an object is inside out, and there are others. That is cheaper to ask than rays are.
bool mayBeARoom(const Scene& scene, const std::vector<Id>& subject) {
    const auto isInsideOut = [&](Id object) { return facesInward(*scene.meshes.at(scene.nodes.at(object).mesh).mesh); };
    return subject.size() > 1 && std::ranges::any_of(subject, isInsideOut);
}

struct PlacedLamp {
    Lamp lamp;
    Transform place;
    double strength; ///< At the subject.
};

} // namespace

void addModelViews(Scene& scene) {
    std::vector<std::pair<Id, Lens>> lenses;
    for (const auto& [id, node] : scene.nodes) {
        if (const std::optional<Lens> lens = lensOf(node)) {
            lenses.emplace(lens->isActive ? lenses.begin() : lenses.end(), id, *lens);
        }
    }
    const std::vector<Id> objects = subjectOf(scene);
    if (lenses.empty() && !mayBeARoom(scene, objects)) {
        return;
    }
    const Pose pose = poseAt(scene);
    const Bounds subject = boundsOfPoints(shownPoints(scene, pose, objects));
    NamePool names;
    for (const auto& [id, lens] : lenses) {
        scene.views.push_back({.name = names.take(scene.nodes.at(id).name, "Camera"),
                               .camera = cameraOfLens(lens, pose.worldFromNode.at(id), subject),
                               .presented = false,
                               .node = id,
                               .aspect = lens.aspect});
    }
    const ScenePicker picker(scene, pose);
    if (const std::optional<View> inside = lenses.empty() ? viewIntoRoom(scene, pose, subject, picker) : std::nullopt) {
        scene.views.push_back(*inside);
    }
    // Walls this far from the subject are a sky.
    const double reach = 20 * subject.diagonal();
    const bool hasSky = shownBounds(scene, pose).diagonal() > reach;
    const Camera outside = framed({}, shownPoints(scene, pose, hasSky ? objects : std::vector<Id>()), 1);
    constexpr size_t mostTried = 16;
    for (View& view : std::span(scene.views).first(std::min(scene.views.size(), mostTried))) {
        if (const std::optional<Bounds> room = roomAround(view.camera.eye(), picker, reach / 2)) {
            letLightInto(*room, scene, pose);
            view.presented = view.presented || (room->diagonal() > 0.3 * subject.diagonal() &&
                                                isHiddenFrom(outside, view.camera, picker));
        }
    }
    if (!lenses.empty() && lenses[0].second.aspect > 0) {
        const Param& shape = paramRow("frame.aspect");
        scene.look.set(shape.key, std::clamp(lenses[0].second.aspect, shape.minimum, shape.maximum));
    }
}

bool hasModelLights(const Scene& scene) {
    return std::ranges::any_of(scene.nodes, [](const auto& entry) {
        return entry.second.carried.json.contains(u"\"light\":") && lampOf(entry.second);
    });
}

void takeModelLights(Scene& scene) {
    const Pose pose = poseAt(scene);
    const Bounds subject = boundsOfPoints(shownPoints(scene, pose, subjectOf(scene)));
    std::vector<PlacedLamp> lamps;
    for (const auto& [id, node] : scene.nodes) {
        if (const std::optional<Lamp> lamp = lampOf(node); lamp && isShown(scene, id)) {
            const Transform place = Transform::fromMatrix(pose.worldFromNode.at(id));
            const double distance =
                std::max({glm::distance(place.translation, subject.center()), subject.diagonal() / 4, 1e-9});
            const double strength = lamp->intensity * glm::dot(lamp->color, dvec3(0.2126, 0.7152, 0.0722)) /
                                    (lamp->kind == Lamp::Kind::Directional ? 1 : distance * distance);
            if (strength > 0 && std::isfinite(strength)) {
                lamps.push_back({*lamp, place, strength});
            }
        }
    }
    if (lamps.empty()) {
        throw Error("the model has no light that shines. Export it with its lights, or keep Burin's.");
    }
    std::ranges::stable_sort(lamps, std::greater<>(), &PlacedLamp::strength);
    for (int light = 0; light < lightCount; ++light) {
        const auto set = [&]<typename Value>(Key<StoredAs<Value>> key, const Value& value) {
            scene.look.set(key.ofLight(light), value);
        };
        if (size_t(light) >= lamps.size()) {
            set("light.type", QString("off"));
            continue;
        }
        const auto& [lamp, place, strength] = lamps[size_t(light)];
        set("light.intensity", strength / lamps[0].strength);
        set("light.shadows", light == 0);
        if (lamp.kind == Lamp::Kind::Directional) {
            const dvec3 towards = place.rotation * dvec3(0, 0, 1);
            set("light.type", QString("directional"));
            set("light.azimuth", glm::degrees(std::atan2(towards.x, towards.z)));
            set("light.elevation",
                std::clamp(glm::degrees(std::atan2(towards.y, std::hypot(towards.x, towards.z))), -90.0, 90.0));
        } else {
            set("light.type", QString("point"));
            set("light.position", glm::clamp(place.translation, -1e9, 1e9));
            set("light.range", 0.0);
        }
    }
    scene.look.set("light.followCamera", false);
}

} // namespace burin
