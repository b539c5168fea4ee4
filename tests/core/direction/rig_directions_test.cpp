#include "core/direction/skeleton.h"
#include "tests/core/direction/direction_checks.h"

using namespace burin;
using namespace burin::test;

namespace {

/// A tube from y = −2 to 2, with a joint at its foot and one in its middle.
struct Limb {
    Scene scene;
    Id lower = noId;
    Id upper = noId;
    Id object = noId;

    Limb(const dquat& jointRotation, bool flat, float unweightedAbove = 9) {
        Mesh mesh = tubeMesh(0.3F, 4, 24);
        mesh.skin.perVertex = 2;
        for (const vec3 position : mesh.positions) {
            const float total = position.y > unweightedAbove ? 0 : 1;
            const float heavy = 0.5F + std::min(std::abs(position.y), 0.5F);
            mesh.skin.joints.insert(mesh.skin.joints.end(), {position.y > 0, position.y <= 0});
            mesh.skin.weights.insert(mesh.skin.weights.end(), {heavy * total, (1 - heavy) * total});
        }
        object = addObject(scene, mesh, {1, 0, 0});
        const Transform foot{.translation = {0, -2, 0}, .rotation = jointRotation};
        const Transform middle{.rotation = jointRotation};
        const Transform relative = Transform::fromMatrix(glm::inverse(foot.matrix()) * middle.matrix());
        lower = scene.add(Node{.transform = foot});
        upper = scene.add(Node{.parent = flat ? noId : lower, .transform = flat ? middle : relative});
        scene.nodes.at(object).skin =
            scene.add(Skin{{lower, upper}, {glm::inverse(foot.matrix()), glm::inverse(middle.matrix())}});
    }

    const MeshAsset& baked(const BakeSettings& settings = {}) {
        bakeAll(scene, settings);
        return assetOf(scene, object);
    }
};

const dquat unturned(1, 0, 0, 0);

} // namespace

class RigDirectionsTest : public QObject {
    Q_OBJECT

private slots:
    void anyBoneAxisInAnyHierarchyRingsTheLimb() {
        for (const dvec3 angles : {dvec3(0), dvec3(90, 0, 0), dvec3(0, 0, 90), dvec3(180, 0, 0), dvec3(40, 20, 50)}) {
            for (const bool flat : {false, true}) {
                Limb limb(dquat(glm::radians(angles)), flat);
                QCOMPARE(limb.baked().bake.source, DirectionSource::Rig);
                VERIFY_NEAR(worstDegrees(limb.baked(), {0, 1, 0}), 0, 1);
            }
        }
    }

    void theBindPoseCountsAndHelpersDoNot() {
        Limb limb(unturned, false);
        limb.scene.nodes.at(limb.upper).transform = {.translation = {2, 0, 0}, .rotation = dquat(dvec3(1, 0, 0))};
        limb.scene.add(Node{.name = "Pole target", .parent = limb.upper, .transform = {.translation = {0, 0.2, 3}}});
        VERIFY_NEAR(worstDegrees(limb.baked(), {0, 1, 0}), 0, 1);
    }

    void unweightedVerticesFollowTheirNeighbours() {
        VERIFY_NEAR(worstDegrees(Limb(unturned, false, 1.2F).baked({.smoothing = 0}), {0, 1, 0}), 0, 1);
    }

    void aRigidPartTakesItsBone() {
        Limb limb(unturned, false);
        const Transform place{.translation = {0, 2, 0}, .rotation = dquat(dvec3(0, 0, pi / 2))};
        const Id helmet = addObject(limb.scene, sphereMesh(12), {0, 0, 1}, place);
        limb.scene.nodes.at(helmet).parent = limb.upper;
        limb.baked();
        QCOMPARE(assetOf(limb.scene, helmet).bake.source, DirectionSource::Rig);
        VERIFY_NEAR(worstDegrees(assetOf(limb.scene, helmet), {1, 0, 0}), 0, 1);
    }

    void bonesCanRunAcrossOrBeIgnored() {
        Limb limb(unturned, false);
        const auto around = [](vec3 at) { return glm::cross(vec3(0, 1, 0), at); };
        const MeshAsset mixed = limb.baked({.bones = {{limb.upper, BoneMode::Across}}});
        const auto wanted = [&](vec3 at) { return at.y > 1 ? around(at) : vec3(0, at.y < -1 ? 1 : 0, 0); };
        VERIFY_NEAR(worstDegrees(*mixed.mesh, mixed.directions, wanted), 0, 3);

        const MeshAsset across =
            limb.baked({.bones = {{limb.upper, BoneMode::Across}, {limb.lower, BoneMode::Ignore}}});
        for (const vec4 direction : across.directions.toVector()) {
            VERIFY_NEAR(direction.y, 0, 0.01);
        }
        const BakeSettings none{.bones = {{limb.upper, BoneMode::Ignore}, {limb.lower, BoneMode::Ignore}}};
        VERIFY_NEAR(worstDegrees(limb.baked(none), {0, 1, 0}), 0, 1);
    }

    void theSkeletonFollowsThePose() {
        Limb limb(unturned, false);
        limb.scene.nodes.at(limb.upper).transform.rotation = dquat(dvec3(0, 0, -pi / 2));
        const std::vector<Bone> bones = skeletonOf(limb.scene, poseAt(limb.scene));
        QCOMPARE(bones.size(), 2U);
        VERIFY_NEAR(glm::distance(bones[0].head, dvec3(0, -2, 0)), 0, 1e-6);
        VERIFY_NEAR(glm::distance(bones[0].tail, bones[1].head), 0, 1e-6);
        VERIFY_NEAR(glm::distance(bones[1].tail, dvec3(2, 0, 0)), 0, 0.2);
    }
};

BURIN_TEST(RigDirectionsTest)
#include "rig_directions_test.moc"
