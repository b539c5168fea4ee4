#include "core/staging/backdrops.h"
#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

/// Glass, backdrops and a camera's lens.
class StagedTest : public QObject {
    Q_OBJECT

    static QImage small(const Scene& scene, const Shot& shot, Pass pass = Pass::Ink) {
        return draw(scene, Frame{.camera = cameraFor(scene, shot, {}, 1), .size = {540, 540}, .pass = pass});
    }

    static Id addBlackBall(Scene& scene, double radius) {
        const Id ball = addObject(scene, sphereMesh(24), {0, 1, 0}, {.scale = dvec3(radius)});
        scene.nodes.at(ball).materials = {"Black"};
        scene.materials["Black"].set("material.tone", 0.0).set("material.shading", 0.0);
        return ball;
    }

    static Id addGlassBox(Scene& scene) {
        const Id box = addObject(scene, boxMesh());
        scene.meshes.at(scene.nodes.at(box).mesh).surfaces[0].transmission = 1;
        return box;
    }

    static void addFloor(Scene& scene, double halfSize) {
        addObject(scene, planeMesh(), {0, 0, 1},
                  {{0, -1, 0}, glm::angleAxis(-std::numbers::pi / 2, dvec3(1, 0, 0)), dvec3(halfSize)});
    }

private slots:
    void glassShowsWhatIsBehindItWithAnOutlineAndAGlint() {
        Scene scene;
        addBlackBall(scene, 0.3);
        const Id box = addGlassBox(scene);
        const QImage picture = small(scene, fromFront());
        QVERIFY(inkShare(picture, middleOf(picture, 0.1)) > 0.95);
        QCOMPARE(inkRuns(picture, {0, 440}, {1, 0}, 540).size(), 2U);
        const double glint = inkShare(picture, {45, 45, 150, 150});
        QVERIFY(glint > 0.002 && glint < 0.05);

        scene.nodes.at(box).params.set("object.glass", false);
        QVERIFY(inkShare(small(scene, fromFront()), middleOf(picture, 0.1)) < 0.5);
    }

    void whatIsInFrontHidesTheOutlineOfGlass() {
        Scene scene;
        addGlassBox(scene);
        addObject(scene, planeMesh(), {0, 1, 0}, {.translation = {0, 0, 2}, .scale = dvec3(2)});
        const QImage picture = small(with(scene, {"material.shading=0", "material.tone=1"}), fromFront());
        QCOMPARE(inkShare(picture, middleOf(picture, 0.7)), 0.0);
    }

    void glassCastsNoShadow() {
        Scene scene;
        addFloor(scene, 4);
        const Frame frame{.camera = cameraFor(scene, {}, {}, 1), .size = {200, 200}, .pass = Pass::Tone};
        const QImage bare = draw(scene, frame);
        addGlassBox(scene);
        VERIFY_NEAR(largestDifference(draw(scene, frame), bare), 0, 0.02);
    }

    void aHugeFloorLeavesTheShadowSharpAndTheDepthToTheSubject() {
        for (const Pass pass : {Pass::Tone, Pass::Depth}) {
            std::vector<QImage> pictures;
            for (const double halfSize : {30.0, 3000.0}) {
                Scene scene = sceneOf(boxMesh());
                addFloor(scene, halfSize);
                markBackdrops(scene);
                pictures.push_back(small(scene, {.orbit = dvec2(30, 40)}, pass));
            }
            VERIFY_NEAR(meanDifference(pictures[0], pictures[1]), 0, 0.003);
        }
    }

    void theNearSideOfASkyHidesNothing() {
        Mesh sky = sphereMesh(16);
        for (uvec3& triangle : sky.triangles) {
            std::swap(triangle.y, triangle.z);
        }
        Scene scene;
        addBlackBall(scene, 1);
        addObject(scene, sky, {0, 1, 0}, {.scale = dvec3(50)});
        markBackdrops(scene);
        const QImage picture = small(scene, fromFront(), Pass::Tone);
        QVERIFY(inkShare(picture, middleOf(picture, 0.5)) > 0.95);
    }

    void aCameraShiftsAndClips() {
        Scene scene;
        addBlackBall(scene, 0.1);
        Frame frame{.camera = {.yaw = 0, .pitch = 0, .shift = {0.25, 0}}, .size = {200, 200}, .pass = Pass::Tone};
        VERIFY_NEAR(inkRuns(draw(scene, frame), {0, 100}, {1, 0}, 200).at(0).middle, 50, 1);
        for (const dvec2 clip : {dvec2(6, 0), dvec2(0, 4)}) {
            frame.camera.clip = clip;
            QCOMPARE(inkShare(draw(scene, frame)), 0.0);
        }
    }
};

BURIN_TEST(StagedTest)
#include "staged_test.moc"
