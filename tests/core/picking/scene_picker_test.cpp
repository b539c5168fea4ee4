#include "core/base/parallel.h"
#include "core/picking/scene_picker.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <atomic>

using namespace burin;

class ScenePickerTest : public QObject {
    Q_OBJECT

    static Ray downZ(double x, double y, double z = 10) { return {{x, y, z}, {0, 0, -1}}; }

private slots:
    void findsTheNearestShownObject() {
        Scene scene;
        const Id back = test::addObject(scene, test::boxMesh(), {0, 1, 0}, {.translation = {0, 0, -5}});
        const Id front = test::addObject(scene, test::boxMesh(), {0, 1, 0}, {.scale = {-1, 2, 3}});
        ScenePicker picker(scene, poseAt(scene));
        const RayHit hit = picker.pick(downZ(0.25, 0.5)).value_or(RayHit());
        QCOMPARE(hit.object, front);
        VERIFY_NEAR(hit.distance, 7, 1e-5);
        VERIFY_NEAR(glm::distance(hit.position, dvec3(0.25, 0.5, 3)), 0, 1e-5);
        VERIFY_NEAR(hit.normal.z, 1, 1e-5);
        const Mesh& mesh = *scene.meshes.at(scene.nodes.at(front).mesh).mesh;
        VERIFY_NEAR(glm::distance(interpolate(mesh, mesh.positions, hit.point), vec3(-0.25, 0.25, 1)), 0, 1e-5);

        QVERIFY(!picker.pick(downZ(1.5, 0)));
        QCOMPARE(picker.pick(downZ(0, 0), std::vector{front}).value_or(RayHit()).object, back);
        scene.nodes.at(front).visible = false;
        picker.update(scene, poseAt(scene));
        QCOMPARE(picker.pick(downZ(0, 0)).value_or(RayHit()).object, back);
        picker.update(Scene(), Pose());
        QVERIFY(!picker.pick(downZ(0, 0)));
    }

    void isPreciseFarFromTheOrigin() {
        Scene scene = test::sceneOf(test::boxMesh());
        const dvec3 place(4e7, -3e7, 2e7);
        const Id small =
            test::addObject(scene, test::boxMesh(), {0, 1, 0}, {.translation = place, .scale = dvec3(1e-3)});
        const ScenePicker picker(scene, poseAt(scene));
        const RayHit hit = picker.pick(downZ(place.x + 0.9e-3, place.y, place.z + 1e5)).value_or(RayHit());
        QCOMPARE(hit.object, small);
        VERIFY_NEAR(glm::distance(hit.position, place + dvec3(0.9e-3, 0, 1e-3)), 0, 1e-7);
        QVERIFY(!picker.pick(downZ(place.x + 1.1e-3, place.y, place.z + 1e5)));
    }

    void followsADeformation() {
        Mesh mesh = test::planeMesh();
        mesh.morphs.push_back({.positionOffsets = std::vector<vec3>(mesh.positions.size(), {0, 0, 2})});
        Scene scene = test::sceneOf(mesh);
        ScenePicker picker(scene, poseAt(scene));
        VERIFY_NEAR(picker.pick(downZ(0.1, 0.2)).value_or(RayHit()).distance, 10, 1e-5);
        scene.nodes.at(objectsOf(scene).front()).morphWeights = {0.5F};
        picker.update(scene, poseAt(scene));
        VERIFY_NEAR(picker.pick(downZ(0.1, 0.2)).value_or(RayHit()).distance, 9, 1e-5);
    }

    void answersOcclusionFromManyThreads() {
        const Scene scene = test::sceneOf(test::sphereMesh());
        const ScenePicker picker(scene, poseAt(scene));
        QVERIFY(!picker.isOccluded(downZ(0, 0), 0, 8.9));
        QVERIFY(!picker.isOccluded(downZ(0, 0), 9.1, 10.9));
        QVERIFY(picker.isOccluded(downZ(0, 0), 9.1));
        std::atomic<int> covered = 0;
        parallelFor(200 * 200, 100, [&](size_t begin, size_t end) {
            for (size_t index = begin; index < end; ++index) {
                const dvec2 place = dvec2(ivec2(index % 200, index / 200)) / 100.0 - 0.995;
                covered += picker.isOccluded(downZ(place.x, place.y), 0) ? 1 : 0;
            }
        });
        VERIFY_NEAR(covered / 40000.0, pi / 4, 0.01);
    }
};

BURIN_TEST(ScenePickerTest)
#include "scene_picker_test.moc"
