#include "core/direction/joint_evidence.h"
#include "core/direction/skeleton.h"

#include <numeric>

namespace burin {
namespace {

constexpr double sameWayCosine = 0.9; // About 25°.

double fleshRadius(const Moments& flesh) {
    const dmat3 spread = flesh.covariance();
    return std::sqrt(std::max(spread[0][0] + spread[1][1] + spread[2][2], 0.0));
}

/// The long axis of the flesh, if it is a limb that starts at the joint. Shoulders and hips are long too, but sideways.
std::optional<dvec3> limbAxis(const Moments& flesh) {
    const PrincipalAxes spread = principalAxes(flesh.covariance());
    const double reach = glm::dot(spread.axes[0], flesh.mean());
    if (flesh.empty() || spread.values[0] < 3 * spread.values[1] ||
        std::abs(reach) < 0.6 * std::sqrt(spread.values[0])) {
        return {};
    }
    return reach < 0 ? -spread.axes[0] : spread.axes[0];
}

/// How far a line from the joint passes from the middle of the flesh, in radii of the flesh.
double missOf(const Moments& flesh, dvec3 direction) {
    const double radius = fleshRadius(flesh);
    return radius > 0 ? glm::length(glm::cross(flesh.mean(), glm::normalize(direction))) / radius : 0;
}

bool agreesWithFlesh(const Moments& flesh, dvec3 direction) {
    const std::optional<dvec3> limb = limbAxis(flesh);
    return missOf(flesh, direction) < 0.75 && (!limb || std::abs(glm::dot(*limb, glm::normalize(direction))) > 0.75);
}

/// The child that the flesh runs towards. Markers and IK controls lie elsewhere.
std::optional<dvec3> childAlongFlesh(const JointEvidence& joint) {
    std::vector<dvec3> candidates = joint.children;
    if (candidates.size() > 2) {
        // A palm runs towards the middle of its fingers.
        const dvec3 middle = std::reduce(candidates.begin(), candidates.end(), dvec3(0)) / double(candidates.size());
        if (glm::length(middle) > glm::length(candidates.front()) / 2) {
            candidates.push_back(middle);
        }
    }
    std::erase_if(candidates, [&](dvec3 child) { return !agreesWithFlesh(joint.flesh, child); });
    if (candidates.empty()) {
        return {};
    }
    return std::ranges::min(candidates, {}, [&](dvec3 child) {
        return missOf(joint.flesh, child) + (glm::dot(child, joint.flesh.mean()) < 0 ? 0.1 : 0);
    });
}

/// Where the flesh alone says that the bone runs.
std::optional<dvec3> fleshDirection(const Moments& flesh) {
    if (const std::optional<dvec3> limb = limbAxis(flesh)) {
        return limb;
    }
    if (glm::length(flesh.mean()) > 0.3 * fleshRadius(flesh)) {
        return glm::normalize(flesh.mean());
    }
    return {};
}

/// Counts which of its own axes each bone runs along.
class AxisPoll {
public:
    void vote(dvec3 direction) {
        direction = glm::normalize(direction);
        ++m_voters;
        for (int axis = 0; axis < 3; ++axis) {
            if (std::abs(direction[axis]) > sameWayCosine) {
                ++m_votes[axis];
                m_signs[axis] += direction[axis];
            }
        }
    }

    int voters() const { return m_voters; }

    std::optional<dvec3> winner(double neededShare) const {
        for (int axis = 0; axis < 3; ++axis) {
            if (m_votes[axis] > neededShare * m_voters) {
                return dmat3(m_signs[axis] < 0 ? -1 : 1)[axis];
            }
        }
        return {};
    }

private:
    int m_voters = 0;
    glm::ivec3 m_votes{0};
    dvec3 m_signs{0};
};

/// The axis that all bones of each rig run along, where it has one. Children are the better witnesses; in a flat
/// hierarchy only the flesh can tell.
std::map<Id, std::optional<dvec3>> rigConventions(const std::map<Id, JointEvidence>& evidence) {
    std::map<Id, AxisPoll> byChildren;
    std::map<Id, AxisPoll> byFlesh;
    for (const auto& [id, joint] : evidence) {
        if (joint.children.size() == 1 && agreesWithFlesh(joint.flesh, joint.children.front())) {
            byChildren[joint.rig].vote(joint.children.front());
        }
        if (const std::optional<dvec3> direction = fleshDirection(joint.flesh)) {
            byFlesh[joint.rig].vote(*direction);
        }
    }
    std::map<Id, std::optional<dvec3>> conventions;
    for (const auto& [id, joint] : evidence) {
        const AxisPoll& children = byChildren[joint.rig];
        conventions[joint.rig] = children.voters() > 0 ? children.winner(0.75) : byFlesh[joint.rig].winner(0.5);
    }
    return conventions;
}

/// A tail in the given direction, at the far end of the flesh.
dvec3 tailTowards(const JointEvidence& joint, dvec3 unit) {
    const double deviation = std::sqrt(std::max(glm::dot(unit, joint.flesh.covariance() * unit), 0.0));
    const double length = std::max(glm::dot(joint.flesh.mean(), unit), 0.0) + 1.5 * deviation;
    return unit * (length > 0 ? length : glm::length(joint.fromParent) / 4);
}

/// Zero long for a lone joint that moves nothing.
dvec3 chooseTail(const JointEvidence& joint, const std::optional<dvec3>& convention) {
    const std::optional<dvec3> child = childAlongFlesh(joint);
    if (convention) {
        const auto deviation = [&](dvec3 offset) { return -glm::dot(glm::normalize(offset), *convention); };
        if (!joint.children.empty()) {
            const dvec3 next = std::ranges::min(joint.children, {}, deviation);
            if (deviation(next) < -0.98 && (agreesWithFlesh(joint.flesh, next) || !limbAxis(joint.flesh))) {
                return next;
            }
        }
        if (child && joint.children.size() == 1 && missOf(joint.flesh, *child) < missOf(joint.flesh, *convention)) {
            return *child;
        }
        const std::optional<dvec3> limb = limbAxis(joint.flesh);
        if (!limb || std::abs(glm::dot(*limb, *convention)) > 0.6) {
            return tailTowards(joint, *convention);
        }
    }
    if (child) {
        return *child;
    }
    const dvec3 onward(normalizeOr(joint.fromParent, {0, 1, 0}));
    const bool continuesParent = glm::length(joint.fromParent) > 0 && missOf(joint.flesh, onward) < 0.25;
    return tailTowards(joint, continuesParent && !limbAxis(joint.flesh) ? onward
                                                                        : fleshDirection(joint.flesh).value_or(onward));
}

} // namespace

BoneTails findBoneTails(const Scene& scene) {
    const std::map<Id, JointEvidence> evidence = gatherJointEvidence(scene);
    const std::map<Id, std::optional<dvec3>> conventions = rigConventions(evidence);
    BoneTails tails;
    for (const auto& [id, joint] : evidence) {
        tails[id] = chooseTail(joint, conventions.at(joint.rig));
    }
    return tails;
}

} // namespace burin
