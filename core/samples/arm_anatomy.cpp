#include "core/samples/arm_anatomy.h"

#include <array>

namespace burin::arm {
namespace {

/// A frame at `head` whose Y axis runs `along` the bone, and which bends towards `inside`.
mat4 jointFrame(vec3 head, vec3 along, vec3 inside) {
    const vec3 y = glm::normalize(along);
    const vec3 x = glm::normalize(glm::cross(y, inside));
    return {vec4(x, 0), vec4(y, 0), vec4(glm::cross(x, y), 0), vec4(head, 1)};
}

/// Adds joints, and lumps in the frame of the joint added last.
class Sculptor {
public:
    Anatomy anatomy;

    int addJoint(Joint joint) {
        if (joint.parent >= 0) {
            joint.armFromJoint = anatomy.joints[joint.parent].armFromJoint * joint.armFromJoint;
        }
        anatomy.joints.push_back(joint);
        return lastJoint();
    }

    /// A joint at the tail of the last, bent by some degrees.
    int continueChain(const QString& name, float length, float bend, float flex) {
        const Joint& last = anatomy.joints.back();
        const mat4 frame = glm::rotate(glm::translate(mat4(1), {0, last.length, 0}), glm::radians(bend), {1, 0, 0});
        return addJoint({name, lastJoint(), frame, length, flex, last.finger});
    }

    void addCone(vec3 start, float radius, vec3 end, float endRadius, float blend) {
        const mat4& frame = anatomy.joints.back().armFromJoint;
        anatomy.lumps.push_back({frame * vec4(start, 1), frame * vec4(end, 1), radius, endRadius, blend, lastJoint()});
    }

    void addMuscle(vec3 start, vec3 end, float radius, float blend) { addCone(start, radius, end, 0, blend); }

    void addBone(float radius, float endRadius, float blend) {
        addCone(vec3(0), radius, {0, anatomy.joints.back().length, 0}, endRadius, blend);
    }

private:
    int lastJoint() const { return int(anatomy.joints.size()) - 1; }
};

// In the frames of both arm bones, X points at the viewer, Y down the arm and Z to the side of the biceps.
void sculptArm(Sculptor& sculptor) {
    sculptor.addJoint({"Upper arm", -1, jointFrame(vec3(0), {1, -0.2F, 0}, {0, 1, 0}), 262});
    sculptor.addBone(44, 31, 1);
    sculptor.addMuscle({-3, -46, 10}, {-4, 128, 16}, 50, 14); // Deltoid.
    sculptor.addMuscle({5, 62, 17}, {3, 256, 16}, 36, 12);    // Biceps.
    sculptor.addMuscle({0, 10, -20}, {0, 226, -14}, 36, 12);  // Triceps.

    sculptor.continueChain("Forearm", 246, 26, 90);
    sculptor.addCone({0, 0, 6}, 27, {0, 244, 9}, 15.5F, 12);    // Radius.
    sculptor.addCone({0, 2, -10}, 24, {0, 244, -9}, 14.5F, 12); // Ulna.
    sculptor.addCone({0, -2, -20}, 13, {0, 34, -20}, 11, 12);   // The point of the elbow.
    sculptor.addMuscle({-5, -14, 14}, {-1, 172, 13}, 29, 12);   // Brachioradialis.
    sculptor.addMuscle({8, -6, -8}, {3, 186, -7}, 31, 12);      // Flexors.
}

struct FingerPlan {
    const char* name;
    vec3 knuckle;
    float splay;
    float curl;
    std::array<float, 3> lengths;
    float radius;
};

// In the hand's frame, X points at the little finger, Y along the hand and Z out of the palm.
constexpr std::array<FingerPlan, 4> fingerPlans{{
    {"Index", {-29, 93, 0}, -11, 7, {43, 26, 18}, 10.2F},
    {"Middle", {-7, 97, -2}, 0, 11, {47, 30, 19}, 10.4F},
    {"Ring", {14, 92, 0}, 11, 14, {44, 28, 18}, 9.8F},
    {"Little", {33, 82, 3}, 26, 16, {34, 21, 16}, 8.8F},
}};

int sculptPalm(Sculptor& sculptor) {
    const int forearm = int(sculptor.anatomy.joints.size()) - 1;
    const vec3 wrist(0, sculptor.anatomy.joints.back().length, 0);
    const int hand = sculptor.addJoint({"Hand", forearm, jointFrame(wrist, {-0.14F, 1, 0.05F}, {1, 0, 0}), 96, 18});
    for (const FingerPlan& finger : fingerPlans) {
        sculptor.addCone({finger.knuckle.x * 0.42F, 14, 0}, 11, finger.knuckle, finger.radius + 0.4F, 12);
    }
    sculptor.addMuscle({14, 2, 9}, {34, 84, 8}, 14, 9);    // The heel of the hand.
    sculptor.addCone({-29, 99, 6}, 7, {-6, 104, 5}, 7, 7); // The pads below the fingers.
    sculptor.addCone({-4, 104, 5}, 7, {33, 89, 9}, 7, 4);
    sculptor.addCone({-22, 66, 3}, 8, {-40, 48, 15}, 7, 10); // The web of the thumb.
    return hand;
}

void sculptFinger(Sculptor& sculptor, int hand, int index) {
    const FingerPlan& plan = fingerPlans[index];
    const QString name = plan.name;
    const float splay = glm::radians(plan.splay);
    const vec3 along(std::sin(splay), std::cos(splay), std::tan(glm::radians(plan.curl)));
    // Hinges that lean towards the middle finger close the spread fingers into a fist.
    const vec3 inside(-0.75F * std::sin(splay), 0, 1);
    sculptor.addJoint({name + " 1", hand, jointFrame(plan.knuckle, along, inside), plan.lengths[0], 62, index});
    sculptor.addBone(plan.radius, plan.radius * 0.88F, 4);
    sculptor.continueChain(name + " 2", plan.lengths[1], plan.curl * 1.3F, 68);
    sculptor.addBone(plan.radius * 0.88F, plan.radius * 0.77F, 1.6F);
    sculptor.continueChain(name + " 3", plan.lengths[2], plan.curl * 0.7F, 42);
    sculptor.addBone(plan.radius * 0.77F, plan.radius * 0.68F, 1.2F);
}

void sculptThumb(Sculptor& sculptor, int hand) {
    sculptor.addJoint({"Thumb 1", hand, jointFrame({-16, 16, 7}, {-0.66F, 0.68F, 0.3F}, {0.5F, 0.3F, 0.9F}), 47, 26});
    sculptor.addBone(13, 12, 13);
    sculptor.addMuscle({4, -14, 9}, {2, 48, 3}, 15, 7); // The ball of the thumb.
    sculptor.continueChain("Thumb 2", 33, 14, 30);
    sculptor.addBone(11.5F, 10.2F, 2);
    sculptor.continueChain("Thumb 3", 22, -10, 52);
    sculptor.addBone(10.2F, 8.4F, 1.6F);
}

} // namespace

float Lump::distanceTo(vec3 point) const {
    const float length = glm::distance(start, end);
    const vec3 axis = (end - start) / length;
    const float along = glm::dot(point - start, axis);
    const float away = glm::length(point - start - axis * along);
    if (endRadius == 0) {
        const vec2 radii(length / 2, radius);
        const vec2 scaled = vec2(along - length / 2, away + 1e-3F) / radii;
        return glm::length(scaled) * (glm::length(scaled) - 1) / glm::length(scaled / radii);
    }
    const float slope = (endRadius - radius) / length;
    const float nearest = std::clamp(along + away * slope / std::sqrt(1 - slope * slope), 0.0F, length);
    return glm::length(vec2(along - nearest, away)) - radius - slope * nearest;
}

float Anatomy::distanceTo(vec3 point) const {
    float distance = 1e4F;
    for (const Lump& lump : lumps) {
        const float gapInX =
            std::max(std::min(lump.start.x, lump.end.x) - point.x, point.x - std::max(lump.start.x, lump.end.x));
        if (gapInX - lump.radius > distance + 2 * lump.blend) {
            continue;
        }
        // A cubic blend keeps curvature continuous, which shows in the lines.
        const float own = lump.distanceTo(point);
        const float overlap = std::max(1 - std::abs(distance - own) / (1.5F * lump.blend), 0.0F);
        distance = std::min(distance, own) - overlap * overlap * overlap * lump.blend / 4;
    }
    return distance;
}

int Anatomy::jointNearest(vec3 point) const {
    return std::ranges::min(lumps, {}, [&](const Lump& lump) { return lump.distanceTo(point); }).joint;
}

Anatomy buildAnatomy() {
    Sculptor sculptor;
    sculptArm(sculptor);
    const int hand = sculptPalm(sculptor);
    sculptThumb(sculptor, hand);
    for (int finger = 0; finger < int(fingerPlans.size()); ++finger) {
        sculptFinger(sculptor, hand, finger);
    }
    return sculptor.anatomy;
}

} // namespace burin::arm
