#include "core/editing/arranging.h"

#include "core/editing/copying.h"
#include "core/editing/placement.h"
#include "core/editing/sliding.h"

#include <algorithm>

namespace burin {
namespace {

/// A node that shows nothing counts as its origin.
Bounds extentOf(const Scene& scene, const Pose& pose, const std::vector<Id>& nodes) {
    Bounds bounds = boundsOfNodes(scene, pose, nodes);
    if (bounds.empty()) {
        bounds.add(dvec3(pose.worldFromNode.at(nodes.back())[3]));
    }
    return bounds;
}

} // namespace

void mirrorNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, int axis) {
    const dvec3 middle = extentOf(scene, pose, nodes).center();
    const dvec3 normal = dmat3(1)[axis];
    for (const Id node : nodes) {
        // The image of a turned node is flipped along one of its own axes, and turned the other way.
        const dmat4& worldFromNode = pose.worldFromNode.at(node);
        const dmat3 own = glm::mat3_cast(Transform::fromMatrix(worldFromNode).rotation);
        const int flipped = axis == 1 ? 1 : 0;
        const dvec3 hinge = glm::cross(own[flipped], normal);
        dvec3 factors(1);
        factors[flipped] = -1;
        scaleNodes(scene, pose, {node}, middle, own, factors);
        if (glm::length(hinge) > 1e-9) {
            const double between = std::atan2(glm::length(hinge), glm::dot(own[flipped], normal));
            turnNodes(scene, poseAt(scene), {node}, middle, glm::normalize(hinge), glm::degrees(2 * between));
        }
    }
}

void alignNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, int axis, double side) {
    const auto placeOf = [&, before = scene](Id node) {
        const Bounds bounds = extentOf(before, pose, {node});
        return std::lerp(bounds.min[axis], bounds.max[axis], side);
    };
    const double wanted = placeOf(nodes.back());
    for (const Id node : nodes) {
        moveNodes(scene, pose, {node}, dmat3(1)[axis] * (wanted - placeOf(node)));
    }
}

void spreadNodes(Scene& scene, const Pose& pose, const std::vector<Id>& nodes, int axis) {
    std::multimap<double, std::pair<Id, Bounds>> ordered;
    double filled = 0;
    for (const Id node : nodes) {
        const Bounds bounds = extentOf(scene, pose, {node});
        ordered.emplace(bounds.center()[axis], std::pair(node, bounds));
        filled += bounds.size()[axis];
    }
    double next = ordered.begin()->second.second.min[axis];
    const double gap =
        (ordered.rbegin()->second.second.max[axis] - next - filled) / std::max(double(nodes.size()) - 1, 1.0);
    for (const auto& [middle, entry] : ordered) {
        moveNodes(scene, pose, {entry.first}, dmat3(1)[axis] * (next - entry.second.min[axis]));
        next += entry.second.size()[axis] + gap;
    }
}

std::vector<Id> repeatNodes(Scene& scene, const Moment& moment, const std::vector<Id>& nodes, const Repetition& how) {
    const Load load = loadOf(scene, poseAt(scene, moment), nodes);
    const dquat heading = rotationOf({0, load.heading, 0});
    const dvec3 middle = load.foot + heading * dvec3(0, 0, how.radius);
    const double degrees = how.sweep / (std::abs(how.sweep) >= 360 ? how.count : std::max(how.count - 1, 1));
    std::vector<std::vector<Id>> copies;
    for (int index = 1; index < how.count; ++index) {
        copies.push_back(duplicateNodes(scene, nodes));
    }
    const Pose pose = poseAt(scene, moment);
    std::vector<Id> all = nodes;
    double steps = 0;
    for (const std::vector<Id>& copy : copies) {
        ++steps;
        if (how.shape == Repetition::Shape::Row) {
            moveNodes(scene, pose, copy, heading * how.step * steps);
        } else if (how.turns) {
            turnNodes(scene, pose, copy, middle, {0, 1, 0}, degrees * steps);
        } else {
            moveNodes(scene, pose, copy,
                      middle + rotationOf({0, degrees * steps, 0}) * (load.foot - middle) - load.foot);
        }
        all.insert(all.end(), copy.begin(), copy.end());
    }
    return all;
}

} // namespace burin
