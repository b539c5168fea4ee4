#include "core/editing/sliding.h"

#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "core/editing/placement.h"

#include <algorithm>

namespace burin {
namespace {

constexpr dvec3 downwards{0, -1, 0};

double headingOf(dvec3 forwards) {
    return std::hypot(forwards.x, forwards.z) > 1e-9 * std::abs(forwards.y)
               ? glm::degrees(std::atan2(forwards.x, forwards.z))
               : 0;
}

/// The ground where the ray meets it within sight, or else the place under the middle of the view.
dvec3 groundAlong(const Camera& camera, const Ray& ray) {
    const double along = -ray.origin.y / ray.direction.y;
    if (along > 0 && along < camera.distance * 2) {
        return (ray.origin + ray.direction * along) * dvec3(1, 0, 1);
    }
    const dvec3 ahead = ray.origin + ray.direction * camera.distance;
    return {ahead.x, std::abs(ahead.y) < camera.halfHeightAt(camera.distance) ? 0 : ahead.y, ahead.z};
}

/// Seen from above.
bool isOverlapping(const Bounds& first, const Bounds& second) {
    return first.min.x < second.max.x && second.min.x < first.max.x && first.min.z < second.max.z &&
           second.min.z < first.max.z;
}

} // namespace

Load loadOf(const Scene& scene, const Pose& pose, const std::vector<Id>& nodes) {
    const dmat4& worldFromLast = pose.worldFromNode.at(nodes.back());
    Load load{.nodes = nodes, .heading = headingOf(worldFromLast[2])};
    for (const Id node : withDescendants(scene, withSkeletons(scene, nodes))) {
        if (scene.nodes.at(node).mesh != noId) {
            load.objects.push_back(node);
        }
    }
    load.hangs =
        std::ranges::all_of(nodes, [&](Id node) { return mountingOf(scene.nodes.at(node)) == Mounting::Hanging; });
    const dquat turn = rotationOf({0, load.heading, 0});
    Bounds bounds = boundsOfNodes(scene, pose, nodes, dmat4(glm::conjugate(turn)));
    if (bounds.empty()) {
        bounds.add(glm::conjugate(turn) * dvec3(worldFromLast[3]));
    }
    load.size = bounds.size();
    dvec3 foot = bounds.center();
    if (nodes.size() == 1 && mountingOf(scene.nodes.at(nodes[0])) == Mounting::Standing) {
        foot = glm::clamp(glm::conjugate(turn) * dvec3(worldFromLast[3]), bounds.min, bounds.max);
    }
    foot.y = bounds.min.y;
    load.foot = turn * foot;
    std::ranges::transform(std::array{0, 1, 4, 5}, load.corners.begin(),
                           [&](int corner) { return turn * (bounds.corner(corner) - foot); });
    load.back = turn * dvec3(bounds.center().x, bounds.center().y, bounds.min.z);
    return load;
}

std::optional<Landing> landingAlong(const Load& load, const ScenePicker& picker, const Ray& ray) {
    const std::optional<RayHit> hit = picker.pick(ray, load.objects);
    if (!hit) {
        return std::nullopt;
    }
    if (hit->faceNormal.y > 0.5) {
        return Landing{hit->position};
    }
    if (load.hangs && hit->faceNormal.y > -0.5) {
        // A hair's breadth keeps a flat picture from flickering through the wall.
        return Landing{hit->position + hit->faceNormal * glm::length(load.size) * 1e-4, headingOf(hit->faceNormal)};
    }
    double clearance = 0;
    for (const dvec3& corner : load.corners) {
        clearance = std::max(clearance, -glm::dot(corner, hit->faceNormal));
    }
    // The margin is for a skirting board.
    const dvec3 before =
        hit->position + hit->faceNormal * (clearance + 0.06 * glm::length(load.size) + 1e-6 * hit->distance);
    const std::optional<RayHit> floor = picker.pick({before, downwards}, load.objects);
    return Landing{floor ? floor->position : dvec3(before.x, std::min(before.y, 0.0), before.z)};
}

Landing landingInView(const Load& load, const ScenePicker& picker, const Camera& camera, const Ray& ray) {
    return landingAlong(load, picker, ray).value_or(Landing{groundAlong(camera, ray)});
}

Landing freeLanding(const Scene& scene, const Pose& pose, const Load& load, const ScenePicker& picker,
                    const Camera& camera, const Ray& ray) {
    const double width = std::max(load.size.x, load.size.z);
    Load passing = load;
    std::vector<Bounds> taken;
    for (const auto& [id, node] : scene.nodes) {
        if (mountingOf(node) == Mounting::Standing && !std::ranges::contains(load.nodes, id)) {
            // One that is much wider is a room or a stage.
            const Load other = loadOf(scene, pose, {id});
            if (std::min(other.size.x, other.size.z) < 2.5 * std::max(width, load.size.y)) {
                taken.push_back(boundsOfNodes(scene, pose, {id}));
                passing.objects.insert(passing.objects.end(), other.objects.begin(), other.objects.end());
            }
        }
    }
    const Landing first = landingInView(passing, picker, camera, ray);
    const auto floorAt = [&](dvec3 place) {
        const std::optional<RayHit> hit = picker.pick({place - downwards * load.size.y, downwards}, passing.objects);
        return hit ? std::optional(hit->position.y) : std::nullopt;
    };
    const bool hasFloor = floorAt(first.position).has_value();
    const auto isLevel = [&](dvec3 place) {
        const std::optional<double> floor = floorAt(place);
        return floor ? std::abs(*floor - place.y) < 0.02 * width : !hasFloor;
    };
    const auto isFree = [&](dvec3 place) {
        Bounds box;
        for (const dvec3& corner : load.corners) {
            box.add(place + corner * 0.8);
        }
        return isLevel(place) && isLevel(box.min) && isLevel(box.max) &&
               std::ranges::none_of(taken, [&](const Bounds& other) { return isOverlapping(box, other); });
    };
    // Beside it first, where nothing hides it.
    for (int ring = 0; ring <= 24 && !first.wallHeading; ++ring) {
        for (const double turn : {90, -90, 60, -60, 120, -120, 30, -30, 0, 150, -150, 180}) {
            if (const dvec3 place = first.position + directionAt(camera.yaw + turn, 0) * (ring * width / 3);
                isFree(place)) {
                return {place};
            }
        }
    }
    return first;
}

void putDown(Scene& scene, const Pose& pose, const Load& load, const Landing& landing) {
    const dvec3 anchor = landing.wallHeading ? load.back : load.foot;
    const double degrees = std::remainder(landing.wallHeading.value_or(load.heading) - load.heading, 360.0);
    turnNodes(scene, pose, load.nodes, anchor, -downwards, std::abs(degrees) < 1e-6 ? 0 : degrees);
    moveNodes(scene, pose, load.nodes, landing.position - anchor);
}

double scaleIntoView(Scene& scene, Id node, const Camera& camera) {
    const Bounds bounds = boundsOfNodes(scene, poseAt(scene), {node});
    const double decades = std::log10(camera.halfHeightAt(camera.distance) / bounds.diagonal());
    const double factor = std::isfinite(decades) && std::abs(decades) > 1.5 ? std::pow(10, std::round(decades)) : 1;
    Transform transform = scene.nodes.at(node).transform;
    transform.scale *= factor;
    placeNode(scene, node, transform);
    return factor;
}

void standInView(Scene& scene, Id node, const ScenePicker& others, const Camera& camera, const Ray& ray) {
    const double step = 1e-3 * scaleIntoView(scene, node, camera);
    const Pose pose = poseAt(scene);
    Load load = loadOf(scene, pose, {node});
    Landing landing = landingInView(load, others, camera, ray);
    if (!landing.wallHeading) {
        // Round figures read well in the inspector, and put the first thing of a scene exactly on the origin.
        const dvec3 origin(pose.worldFromNode.at(node)[3]);
        load.foot = {origin.x, load.foot.y, origin.z};
        landing.position.x = std::round(landing.position.x / step) * step;
        landing.position.z = std::round(landing.position.z / step) * step;
    }
    putDown(scene, pose, load, landing);
}

} // namespace burin
