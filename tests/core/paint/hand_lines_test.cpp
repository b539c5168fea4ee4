#include "core/direction/bake_directions.h"
#include "core/export/mesh/export_mesh.h"
#include "core/files/hand_lines.h"
#include "core/files/scene_file.h"
#include "core/paint/dab_grid.h"
#include "core/paint/line_stroke.h"
#include "core/paint/line_weight.h"
#include "core/pipeline/open_input.h"
#include "core/pipeline/reload_source.h"
#include "tests/core/paint/canvas.h"
#include "tests/support/assembly.h"

#include <QJsonDocument>
#include <QTemporaryDir>

#include <random>

using namespace burin;
using namespace burin::test;

class HandLinesTest : public QObject {
    Q_OBJECT

    /// Through points of the world's XY plane at 100 pixels a metre, with the pressure in Z.
    static void drag(Canvas& canvas, const std::unique_ptr<LineStroke>& stroke, const std::vector<dvec3>& points) {
        const Pose pose = poseAt(canvas.scene);
        const ScenePicker picker(canvas.scene, pose);
        const Camera camera{.yaw = 0, .pitch = 0, .orthographic = true};
        const PaintView view{canvas.scene, pose, picker, camera, dvec2(200 * camera.halfHeightAt(camera.distance))};
        for (const dvec3 point : points) {
            stroke->moveTo(view, camera.project(dvec3(dvec2(point), 0), view.size), point.z);
            stroke->applyTo(canvas.scene);
        }
        stroke->finish(view);
        stroke->applyTo(canvas.scene);
    }

    static void draw(Canvas& canvas, const std::vector<dvec3>& points, const Brush& brush = {.stabiliser = 0}) {
        drag(canvas, penStroke(canvas.cache, brush, 2), points);
    }

    static void weigh(Canvas& canvas, double weight, const std::vector<dvec3>& points, double radius = 15) {
        drag(canvas, lineWeightStroke(canvas.cache, {.radius = radius, .stabiliser = 0}, weight), points);
    }

    static Canvas marked() {
        Canvas canvas(sceneOf(sphereMesh(24)));
        draw(canvas, {{-0.5, 0, 0.3}, {0.5, 0.2, 1}});
        weigh(canvas, 2.5, {{0, 0.5, 1}, {0.3, 0.5, 1}});
        return canvas;
    }

    static bool haveSameMarks(const MeshAsset& first, const MeshAsset& second) {
        return hasHandLines(first) && first.drawnLines == second.drawnLines && first.lineDabs == second.lineDabs;
    }

private slots:
    void aLineLiesOnTheSurfaceAndSwellsWithPressure() {
        Canvas canvas(sceneOf(sphereMesh()));
        draw(canvas, {{-0.6, 0.2, 0}, {0.6, 0.2, 1}});
        QCOMPARE(canvas.asset().drawnLines.size(), 1U);
        const std::vector<vec4>& points = canvas.asset().drawnLines[0].points;
        for (const vec4 point : points) {
            VERIFY_NEAR(glm::length(vec3(point)), 1, 0.004);
            VERIFY_NEAR(point.y, 0.2, 1e-4);
            VERIFY_NEAR(point.w, 0.3 + 1.7 * (point.x + 0.6) / 1.2, 0.05);
        }
        VERIFY_NEAR(points.front().x, -0.6, 1e-4);
        VERIFY_NEAR(points.back().x, 0.6, 0.016);
    }

    void theStepsOfAMouseAreSmoothedAway() {
        Canvas canvas(sceneOf(planeMesh()));
        std::vector<dvec3> stairs;
        for (int pixel = -60; pixel <= 60; ++pixel) {
            stairs.emplace_back(pixel / 100.0, std::round(pixel / 5.0) / 100, 1);
        }
        draw(canvas, stairs);
        for (const vec4 point : canvas.asset().drawnLines[0].points) {
            VERIFY_NEAR(point.y, point.x / 5, std::abs(point.x) < 0.55F ? 0.0015 : 0.005);
        }
    }

    void aLineBreaksWhereItLeavesTheSurfaceAndIsMirrored() {
        Canvas canvas(sceneOf(assembled({planeMesh(), shifted(planeMesh(), {0, 0, 1}, {0.2, 0.2, 1})})));
        draw(canvas, {{-0.8, 0, 1}, {0.8, 0, 1}});
        QCOMPARE(canvas.asset().drawnLines.size(), 3U);
        draw(canvas, {{0.3, 0.5, 1}, {0.8, 0.7, 1}}, {.stabiliser = 0, .symmetry = {true, false, false}});
        QCOMPARE(canvas.asset().drawnLines.size(), 5U);
        const std::vector<vec4>& own = canvas.asset().drawnLines[3].points;
        const std::vector<vec4>& image = canvas.asset().drawnLines[4].points;
        QCOMPARE(image.size(), own.size());
        VERIFY_NEAR(glm::distance(image.back(), own.back() * vec4(-1, 1, 1, 1)), 0, 1e-4);
        draw(canvas, {{0.5, -0.5, 1}});
        QCOMPARE(canvas.asset().drawnLines.size(), 6U);
    }

    void marksOnAPosedSkinAreKeptInItsBindPose() {
        Mesh mesh = planeMesh(4);
        mesh.skin = {1, std::vector<uint16_t>(mesh.positions.size(), 0), std::vector<float>(mesh.positions.size(), 1)};
        Canvas canvas(sceneOf(mesh));
        const Id object = objectsOf(canvas.scene).front();
        const Id joint = canvas.scene.add(Node{.transform = {.translation = {0.5, 0, 0}, .scale = dvec3(2)}});
        canvas.scene.nodes.at(object).skin = canvas.scene.add(Skin{.joints = {joint}, .jointFromMesh = {dmat4(1)}});
        draw(canvas, {{0.5, 0.4, 1}, {1, 0.4, 1}});
        VERIFY_NEAR(glm::distance(vec3(canvas.asset().drawnLines[0].points[0]), vec3(0, 0.2, 0)), 0, 1e-4);
        weigh(canvas, 0, {{0.5, 0.4, 1}}, 20);
        QCOMPARE(canvas.asset().lineDabs.size(), 1U);
        VERIFY_NEAR(canvas.asset().lineDabs[0].radius, 0.1, 1e-4);
    }

    void theEraserCutsALineAtItsRim() {
        Canvas canvas(sceneOf(planeMesh()));
        canvas.asset().drawnLines = SharedList<DrawnLine>({{{{-0.9, 0, 0, 1}, {0.9, 0, 0, 1}}}, {{{0.5, 0.5, 0, 1}}}});
        drag(canvas, penEraserStroke(canvas.cache, {.radius = 20}), {{0, 0, 1}});
        QCOMPARE(canvas.asset().drawnLines.size(), 3U);
        VERIFY_NEAR(canvas.asset().drawnLines[0].points.back().x, -0.2, 1e-4);
        VERIFY_NEAR(canvas.asset().drawnLines[1].points.front().x, 0.2, 1e-4);
        drag(canvas, penEraserStroke(canvas.cache, {.radius = 60, .stabiliser = 0}), {{-0.9, 0, 1}, {0.9, 0.1, 1}});
        QVERIFY(canvas.asset().drawnLines.empty());
    }

    void aBrushReachesTheSilhouetteFromEitherSide() {
        for (const double x : {0.96, 1.0, 1.04}) {
            Canvas canvas(sceneOf(sphereMesh()));
            weigh(canvas, 0, {{x, -0.15, 1}, {x, 0.15, 1}});
            for (int step = -10; step <= 10; ++step) {
                VERIFY_NEAR(lineWeightAt(canvas.asset(), glm::normalize(vec3(1, step / 100.0, 0))), 0, 0.02);
            }
            QCOMPARE(lineWeightAt(canvas.asset(), glm::normalize(vec3(1, 0.4, 0))), 1.0F);
        }
    }

    void scrubbingAddsFewDabsAndRestoringLeavesNone() {
        Canvas canvas(sceneOf(planeMesh()));
        weigh(canvas, 1, {{-0.5, 0, 1}, {0.5, 0, 1}});
        QVERIFY(canvas.asset().lineDabs.empty());
        weigh(canvas, 3, {{-0.5, 0, 1}, {0.5, 0, 1}});
        const size_t once = canvas.asset().lineDabs.size();
        weigh(canvas, 3, {{-0.5, 0, 1}, {0.5, 0, 1}, {-0.5, 0, 1}, {0.5, 0, 1}});
        QVERIFY(canvas.asset().lineDabs.size() <= once + 2);
        QCOMPARE(lineWeightAt(canvas.asset(), vec3(0)), 3.0F);
        weigh(canvas, 3, {{0, 0.6, 0.35}});
        VERIFY_NEAR(lineWeightAt(canvas.asset(), {0, 0.6, 0}), 2, 0.01);
        weigh(canvas, 1, {{0, 0.2, 1}}, 200);
        QVERIFY(canvas.asset().lineDabs.empty());
    }

    void theGridOfDabsGivesTheSameWeights() {
        std::mt19937 random(3);
        std::uniform_real_distribution<float> any(0, 1);
        std::vector<LineDab> dabs(300);
        for (LineDab& dab : dabs) {
            dab = {
                {any(random), any(random), any(random)}, 0.002F + 0.3F * std::pow(any(random), 6.0F), 3 * any(random)};
        }
        const MeshAsset asset{.lineDabs = SharedList(dabs)};
        const DabGrid grid(dabs);
        for (const LineDab& dab : dabs) {
            for (const float away : {0.0F, 0.8F, 30.0F}) {
                const vec3 place = dab.center + vec3(0.6, -0.8, 0) * dab.radius * away;
                VERIFY_NEAR(grid.weightAt(place), lineWeightAt(asset, place), 1e-3);
            }
        }
    }

    void paintAndBakingLeaveThemAlone() {
        Canvas canvas = marked();
        const MeshAsset before = canvas.asset();
        canvas.solve();
        canvas.stroke({.radius = 20}, {{-0.5, -0.5}, {0.5, 0.5}});
        QVERIFY(canvas.asset().mesh != before.mesh);
        Warnings warnings;
        bakeDirections(canvas.scene, {}, {.source = DirectionSource::Axis}, {}, warnings);
        QVERIFY(haveSameMarks(canvas.asset(), before));
    }

    void scenesAndBakesKeepThem() {
        const Canvas canvas = marked();
        const QTemporaryDir folder;
        Warnings warnings;
        saveScene(canvas.scene, folder.filePath("a.burin"));
        QVERIFY(haveSameMarks(firstAsset(loadScene(folder.filePath("a.burin"), {}, warnings)), canvas.asset()));
        exportMesh(canvas.scene, folder.filePath("a.glb"), Axes::Gltf, {}, warnings);
        Scene baked = openInput(folder.filePath("a.glb"), {}, {}, warnings);
        QVERIFY(haveSameMarks(firstAsset(baked), canvas.asset()));
        QCOMPARE(warnings, Warnings());

        baked.meshes.begin()->second.drawnLines = {};
        baked.meshes.begin()->second.lineDabs = {};
        exportMesh(baked, folder.filePath("b.glb"), Axes::Gltf, {}, warnings);
        QVERIFY(!hasHandLines(firstAsset(openInput(folder.filePath("b.glb"), {}, {}, warnings))));
        exportMesh(canvas.scene, folder.filePath("a.ply"), Axes::Gltf, {}, warnings);
        VERIFY_CONTAINS(warnings.join(' '), "by hand");
    }

    void theyFollowAReloadedModel() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("ball.glb");
        Warnings warnings;
        exportMesh(sceneOf(sphereMesh(24)), path, Axes::Gltf, {}, warnings);
        Canvas canvas(openInput(path, {}, {}, warnings));
        draw(canvas, {{-0.5, 0, 1}, {0.5, 0, 1}});
        weigh(canvas, 0, {{0, 0.5, 1}});
        exportMesh(sceneOf(shifted(sphereMesh(64), vec3(0), vec3(1.1F))), path, Axes::Gltf, {}, warnings);
        reloadFromSource(canvas.scene, {}, {}, warnings);
        QCOMPARE(canvas.asset().drawnLines.size(), 1U);
        for (const vec4 point : canvas.asset().drawnLines[0].points) {
            VERIFY_NEAR(glm::length(vec3(point)), 1.1, 0.005);
        }
        QCOMPARE(lineWeightAt(canvas.asset(), 1.1F * vec3(0, 0.5, std::sqrt(0.75))), 0.0F);
    }

    void unsoundOnesAreRefusedInASceneAndLeftOutOfAModel() {
        Canvas canvas = marked();
        canvas.asset().lineDabs = SharedList<LineDab>({{vec3(0), 0, 1}});
        VERIFY_CONTAINS(errorOf([&] { checkScene(canvas.scene); }), "out of range");
        const QByteArray text = R"({"drawnLines": [[0, 0, 0, 1, 1, 0, 0, 1], [0, "x", 0, 1], [], 7, [0, 0, 1e99, 1]],
                                    "lineDabs": [[0, 0, 0, 1, 2], [0, 0, 0, -1, 2], [0, 0, 0, 1, 9], [1], null]})";
        readHandLines(QJsonDocument::fromJson(text).object(), canvas.asset());
        QCOMPARE(canvas.asset().drawnLines.size(), 1U);
        QCOMPARE(canvas.asset().lineDabs.size(), 1U);
    }
};

BURIN_TEST(HandLinesTest)
#include "hand_lines_test.moc"
