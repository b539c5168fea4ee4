#include "core/editing/resting.h"

#include "core/editing/node_sets.h"
#include "core/editing/placement.h"

namespace burin {
namespace {

constexpr dvec3 upwards{0, 1, 0};

/// One node with all below it, about to fall.
struct FallingBody {
    std::vector<Id> own;
    std::vector<Id> others;
    std::vector<dvec3> points;
    Bounds bounds;
};

FallingBody bodyOf(const Scene& scene, const Pose& pose, Id node) {
    FallingBody body;
    const std::set<Id> inside = withDescendants(scene, withSkeletons(scene, {node}));
    for (const Id object : objectsOf(scene)) {
        (inside.contains(object) ? body.own : body.others).push_back(object);
    }
    body.points = body.own.empty() ? std::vector<dvec3>() : shownPoints(scene, pose, body.own);
    if (body.points.empty()) {
        body.points = {dvec3(pose.worldFromNode.at(node)[3])};
    }
    for (const dvec3& point : body.points) {
        body.bounds.add(point);
    }
    return body;
}

/// Places under which something may poke up between the body's own vertices: the vertices of others, and a grid for
/// edges that cross.
std::vector<dvec3> placesUnder(const Scene& scene, const Pose& pose, const FallingBody& body) {
    constexpr int cells = 32;
    const Bounds& bounds = body.bounds;
    std::vector<dvec3> places = body.others.empty() ? std::vector<dvec3>() : shownPoints(scene, pose, body.others);
    std::erase_if(places, [&bounds](const dvec3& point) {
        return point.x < bounds.min.x || point.x > bounds.max.x || point.z < bounds.min.z || point.z > bounds.max.z ||
               point.y > bounds.center().y;
    });
    for (int row = 0; row < cells; ++row) {
        for (int column = 0; column < cells; ++column) {
            places.push_back(bounds.min + bounds.size() * dvec3(column + 0.5, 0, row + 0.5) / double(cells));
        }
    }
    return places;
}

/// How far the body must rise to rest; below 0 if it falls.
double riseToRest(const Scene& scene, const Pose& pose, const ScenePicker& picker, const FallingBody& body,
                  const Progress& progress) {
    std::optional<double> rise;
    const auto restOn = [&](const dvec3& point) {
        const Ray down{{point.x, std::max(point.y, body.bounds.center().y), point.z}, -upwards};
        if (const std::optional<RayHit> hit = picker.pick(down, body.own)) {
            rise = std::max(rise.value_or(hit->position.y - point.y), hit->position.y - point.y);
        }
    };
    std::ranges::for_each(body.points, restOn);
    progress.report(0.5F);
    const double below = body.bounds.min.y - body.bounds.diagonal();
    for (const dvec3& place : placesUnder(scene, pose, body)) {
        if (const std::optional<RayHit> underside = picker.pick({{place.x, below, place.z}, upwards}, body.others)) {
            restOn(underside->position);
        }
    }
    return rise.value_or(-body.bounds.min.y);
}

} // namespace

void dropOntoSurface(Scene& scene, const std::vector<Id>& nodes, const Moment& moment, const Progress& progress) {
    Pose pose = poseAt(scene, moment);
    std::multimap<double, Id> byHeight;
    for (const Id node : topmostNodes(scene, nodes)) {
        byHeight.emplace(boundsOfNodes(scene, pose, {node}).min.y, node);
    }
    ScenePicker picker;
    const float share = 1.0F / float(std::max<size_t>(byHeight.size(), 1));
    float done = 0;
    for (const auto& [height, node] : byHeight) {
        progress.report(done);
        picker.update(scene, pose);
        const FallingBody body = bodyOf(scene, pose, node);
        const double rise = riseToRest(scene, pose, picker, body, progress.part(done, done + share));
        if (std::abs(rise) > body.bounds.diagonal() * 1e-6) {
            moveNodes(scene, pose, {node}, upwards * rise);
            pose = poseAt(scene, moment);
        }
        done += share;
    }
}

} // namespace burin
