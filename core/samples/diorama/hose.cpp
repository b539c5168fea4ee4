#include "core/samples/diorama/hose.h"

#include <glm/gtx/quaternion.hpp>

namespace burin::diorama {
namespace {

/// Where a joint has gone at a phase, in the frame of `parent`.
dvec3 carriedJoint(const Part& parent, const Hose& hose, dvec3 rest, double along, double phase) {
    const Workshop& workshop = parent.workshop();
    const auto carriedBy = [&](const Part& holder) {
        return transformPoint(glm::inverse(workshop.worldFromNode(parent.id(), phase)) *
                                  workshop.worldFromNode(holder.id(), phase),
                              parent.pointIn(holder, rest));
    };
    const dvec3 bow = hose.bow ? hose.bow(phase).translation : dvec3(0);
    return glm::mix(carriedBy(hose.from), carriedBy(hose.to), std::min(along / hose.slack, 1.0)) +
           bow * 4.0 * along * (1 - along);
}

} // namespace

Part addHose(const Part& parent, const char* name, const Shape& tube, const char* material, const Hose& hose) {
    const Part group = parent.group(name);
    const Part object = group.add(name, tube.with("prop.joints", hose.joints), material);
    const std::vector<dvec3> rests = evenlyAlong(tube, hose.joints);
    const int last = hose.joints - 1;
    Skin skin;
    for (int index = 0; index <= last; ++index) {
        const dvec3 rest = rests[index];
        const Part joint = group.group("Joint", at(rest.x, rest.y, rest.z));
        skin.joints.push_back(joint.id());
        skin.jointFromMesh.push_back(glm::translate(dmat4(1), -rest));
        joint.moves([=](double phase) {
            const auto now = [&](int other) {
                return carriedJoint(parent, hose, rests[other], double(other) / last, phase);
            };
            const int before = std::max(index - 1, 0);
            const int after = std::min(index + 1, last);
            return Transform{now(index) - rest, glm::rotation(glm::normalize(rests[after] - rests[before]),
                                                              glm::normalize(now(after) - now(before)))};
        });
    }
    Scene& scene = parent.workshop().scene;
    scene.nodes.at(object.id()).skin = scene.add(std::move(skin));
    return object;
}

} // namespace burin::diorama
