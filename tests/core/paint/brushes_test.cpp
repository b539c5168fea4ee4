#include "core/paint/dab_timer.h"
#include "core/props/props.h"
#include "tests/core/paint/canvas.h"

using namespace burin;
using namespace burin::test;

class BrushesTest : public QObject {
    Q_OBJECT

    static constexpr vec3 x{1, 0, 0};
    static constexpr vec3 y{0, 1, 0};
    static inline const std::vector<dvec2> upwards{{0, -0.6}, {0, 0.6}};
    static inline const std::vector<dvec2> rising{{-0.5, -0.5}, {0.5, 0.5}};

    static Canvas sheet() { return Canvas(sceneOf(planeMesh(40))); }

private slots:
    void theCombLaysLinesAlongOrAcrossTheStroke() {
        Canvas canvas = sheet();
        canvas.stroke({}, rising);
        VERIFY_NEAR(degreesBetween(canvas.at({}), {1, -1, 0}), 0, 0.5);
        QCOMPARE(canvas.at({0.4, -0.4, 0}), vec4(y, 1));
        canvas.stroke({.inverted = true}, rising);
        VERIFY_NEAR(degreesBetween(canvas.at({}), {1, 1, 0}), 0, 0.5);
    }

    void aClickDoesNotComb() {
        Canvas canvas = sheet();
        QVERIFY(canvas.stroke({}, {{0, 0}}).dabs().empty());
    }

    void theCombFollowsACurveWithoutLag() {
        Canvas canvas = sheet();
        std::vector<dvec2> arc;
        for (int step = 0; step <= 24; ++step) {
            arc.push_back(0.7 * dvec2(std::cos(step * pi / 12), std::sin(step * pi / 12)));
        }
        canvas.stroke({.radius = 25}, arc);
        for (const vec3 place : {vec3(0, 0.7, 0), vec3(-0.5, 0.5, 0), vec3(-0.7, 0, 0), vec3(0, -0.7, 0)}) {
            VERIFY_NEAR(degreesBetween(canvas.at(place), place), 0, 3);
        }
    }

    void thePathKeepsUpWithLongMoves() {
        StrokePath path(0, 0);
        path.add({0, 0}, 1);
        VERIFY_NEAR(path.add({200, 0}, 1).back().pixel.x, 200, 1.5);
    }

    void theSpeedOfTheHandDoesNotShow() {
        const Brush half{.strength = 0.5, .stabiliser = 0};
        Canvas fast = sheet();
        Canvas slow = sheet();
        std::vector<dvec2> crawl;
        for (int step = 0; step <= 100; ++step) {
            crawl.emplace_back(step / 100.0 - 0.5);
        }
        fast.stroke(half, rising);
        slow.stroke(half, crawl);
        VERIFY_NEAR(degreesBetween(fast.at({}), y), 22.5, 0.5);
        for (const vec3 place : planeMesh(9).positions) {
            VERIFY_NEAR(degreesBetween(fast.at(place), slow.at(place)), 0, 2);
        }
    }

    void theStabiliserSwallowsATremor() {
        std::vector<dvec2> shaky;
        for (int step = 0; step <= 16; ++step) {
            shaky.emplace_back(step % 2 == 0 ? 0.04 : -0.04, step / 8.0 - 1);
        }
        const auto worstAngle = [&](double stabiliser) {
            Canvas canvas(sceneOf(planeMesh(80)));
            canvas.stroke({.radius = 12, .stabiliser = stabiliser}, shaky);
            double worst = 0;
            for (int step = -8; step <= 8; ++step) {
                worst = std::max(worst, degreesBetween(canvas.at({0, step * 0.025, 0}), x));
            }
            return worst;
        };
        QVERIFY(worstAngle(0) > 10);
        VERIFY_NEAR(worstAngle(0.6), 0, 3);
    }

    void pressureSetsRadiusAndStrength() {
        Canvas canvas = sheet();
        canvas.stroke({.kind = BrushKind::Mask, .falloff = 0}, upwards, 0.35);
        VERIFY_NEAR(canvas.at({0.15, 0, 0}).w, 0.5, 1e-3);
        QCOMPARE(canvas.at({0.25, 0, 0}).w, 1.0F);
        canvas.stroke({.kind = BrushKind::Mask, .falloff = 0, .pressureSize = false, .pressureStrength = false},
                      upwards, 0.35);
        QCOMPARE(canvas.at({0.35, 0, 0}), vec4(y, 0));
        canvas.stroke({.kind = BrushKind::Mask, .radius = 90, .inverted = true}, upwards);
        QCOMPARE(canvas.at({0.35, 0, 0}).w, 1.0F);
    }

    void axisRotateSmoothAndRestore() {
        Canvas canvas = sheet();
        const vec3 axis = glm::normalize(vec3(1, -2, 2));
        canvas.stroke({.kind = BrushKind::Axis, .axis = axis}, {{0, 0}});
        VERIFY_NEAR(glm::distance(vec3(canvas.at({})), axis), 0, 1e-5);
        canvas.stroke({.kind = BrushKind::Restore, .radius = 90}, {{0, 0}});
        QVERIFY(canvas.asset().directions == canvas.asset().bakedDirections);

        canvas.stroke({.kind = BrushKind::Rotate, .radius = 10, .angle = 45}, upwards);
        VERIFY_NEAR(degreesBetween(canvas.at({}), {-1, 1, 0}), 0, 0.1);
        canvas.stroke({.kind = BrushKind::Smooth, .radius = 60}, upwards);
        VERIFY_NEAR(degreesBetween(canvas.at({}), y), 0, 12);
    }

    void mixedSignsBlendAlike() {
        for (const BrushKind kind : {BrushKind::Comb, BrushKind::Smooth, BrushKind::Rotate}) {
            Canvas plain = sheet();
            Canvas mixed = sheet();
            for (size_t vertex = 0; vertex < mixed.asset().directions.size(); vertex += 3) {
                mixed.asset().directions.set(vertex, {-y, 1});
            }
            plain.stroke({.kind = kind}, upwards);
            mixed.stroke({.kind = kind}, upwards);
            for (size_t vertex = 0; vertex < mixed.asset().directions.size(); ++vertex) {
                VERIFY_NEAR(degreesBetween(plain.asset().directions[vertex], mixed.asset().directions[vertex]), 0, 0.1);
            }
        }
    }

    void paintStaysOffTheNextFingerAndTheBack() {
        const Mesh finger = tubeMesh(0.1F, 2, 32);
        Canvas canvas(sceneOf(joinedMeshes(finger, finger, {0.21, 0, 0})));
        canvas.stroke({.radius = 60}, upwards);
        VERIFY_NEAR(degreesBetween(canvas.at({0, 0, 0.1}), x), 0, 1);
        QCOMPARE(canvas.at({0, 0, -0.1}), vec4(y, 1));
        for (const size_t vertex : canvas.asset().directions.differencesFrom(canvas.asset().bakedDirections)) {
            QVERIFY(canvas.asset().mesh->positions[vertex].x < 0.105F);
        }
        canvas.stroke({.radius = 80, .frontOnly = false}, upwards);
        VERIFY_NEAR(degreesBetween(canvas.at({0, 0, -0.1}), x), 0, 1);
    }

    void uvSeamsLeaveNoTraceButDirectionSeamsHold() {
        const Mesh halves = joinedMeshes(planeMesh(20), planeMesh(20), {2, 0, 0});
        const std::vector<dvec2> besideSeam{{0.8, -0.5}, {0.9, 0.5}};
        Canvas whole(sceneOf(halves));
        whole.stroke({}, besideSeam);
        QVERIFY(degreesBetween(whole.at({1.1, 0.2, 0}), y) > 20);
        for (uint32_t vertex = 0; vertex < halves.positions.size(); ++vertex) {
            VERIFY_NEAR(degreesBetween(whole.asset().directions[vertex], whole.at(halves.positions[vertex])), 0, 0.01);
        }

        Canvas split(sceneOf(halves));
        const vec4 other(glm::normalize(x + y), 1);
        for (size_t vertex = halves.positions.size() / 2; vertex < halves.positions.size(); ++vertex) {
            split.asset().directions.set(vertex, other);
        }
        split.stroke({.stopsAtSeams = true}, besideSeam);
        QCOMPARE(split.at({1.1, 0.2, 0}), other);
        split.stroke({}, besideSeam);
        QVERIFY(split.at({1.1, 0.2, 0}) != other);
    }

    void symmetryMirrorsPlaceAndSlant() {
        Canvas canvas = sheet();
        canvas.stroke({.radius = 20, .symmetry = {true, true, false}}, {{0.3, 0.3}, {0.8, 0.8}});
        for (const vec3 place : {vec3(0.5, 0.5, 0), vec3(-0.5, 0.5, 0), vec3(0.5, -0.5, 0), vec3(-0.5, -0.5, 0)}) {
            VERIFY_NEAR(degreesBetween(canvas.at(place), {-place.y, place.x, 0}), 0, 1);
        }
        Canvas ball(sceneOf(sphereMesh(), y));
        ball.stroke({.kind = BrushKind::Mask, .symmetry = {false, false, true}}, {{0, 0}});
        QCOMPARE(ball.at({0, 0, -1}).w, 0.0F);
    }

    void symmetryFindsAPlaneBesideTheOrigin() {
        Mesh mesh = sphereMesh();
        for (vec3& position : mesh.positions) {
            position.x += 0.01F;
        }
        const Scene scene = sceneOf(mesh);
        PaintCache cache;
        const PaintSurfaceRef surface = cache.surfaces()->of(firstAsset(scene).mesh);
        const Dab dab{objectsOf(scene).front(), surface->nearestTo({0.11, 0, 1})};
        const Dab image = cache.withImages(scene, dab, {true, false, false}).back();
        VERIFY_NEAR(surface->positionAt(image.point).x, -0.09, 0.006);
    }

    void symmetryReachesTheOtherSleeve() {
        Scene scene;
        const Id body = scene.add(Node());
        for (const double side : {1.0, -1.0}) {
            scene.nodes.at(addObject(scene, planeMesh(20), y, {.translation = {side * 1.2, 0, 0}})).parent = body;
        }
        Canvas canvas(scene);
        canvas.stroke({.kind = BrushKind::Rotate, .symmetry = {true, false, false}, .angle = 45}, {{1.7, 0}});
        VERIFY_NEAR(degreesBetween(paintNear(canvas.scene.meshes.rbegin()->second, {-0.5, 0, 0}), x + y), 0, 0.5);
        QCOMPARE(canvas.at({-0.5, 0, 0}), vec4(y, 1));
    }

    void strokesGoBackToTheBindPose() {
        const dquat turn = glm::angleAxis(0.6, dvec3(0, 0, 1));
        for (const bool skinned : {false, true}) {
            const Transform transform{{0.1, 0, 0}, turn, {-2, 1, 1}};
            Mesh mesh = planeMesh(60);
            const size_t count = mesh.positions.size();
            mesh.skin = {1, std::vector<uint16_t>(count, 0), std::vector<float>(count, 1)};
            Scene scene;
            const Id object = addObject(scene, mesh, y, skinned ? Transform() : transform);
            if (skinned) {
                const Id joint = scene.add(Node{.transform = transform});
                scene.nodes.at(object).skin = scene.add(Skin{.joints = {joint}, .jointFromMesh = {dmat4(1)}});
            }
            Canvas canvas(scene);
            canvas.stroke({.radius = 30}, {{0.1, -0.5}, {0.1, 0.5}});
            const vec3 line = glm::cross(vec3(0, 0, 1), vec3(canvas.at({})));
            VERIFY_NEAR(degreesBetween(mat3(transform.matrix()) * line, y), 0, 0.5);
            double widest = 0;
            const MeshAsset& asset = canvas.asset();
            for (const size_t vertex : asset.directions.differencesFrom(asset.bakedDirections)) {
                widest = std::max(widest,
                                  std::abs(transformPoint(transform.matrix(), asset.mesh->positions[vertex]).x - 0.1));
            }
            VERIFY_NEAR(widest, 0.3, 0.003);
        }
    }

    void aPropIsCombedLikeAnyMesh() {
        Canvas canvas = sheet();
        canvas.asset() = buildProp(defaultProp("sphere"));
        const Bounds bounds = boundsOf(canvas.asset().mesh->positions);
        canvas.scene.nodes.begin()->second.transform = {.translation = bounds.center() * (-3.5 / bounds.diagonal()),
                                                        .scale = dvec3(3.5 / bounds.diagonal())};
        canvas.stroke({.radius = 25}, {{0, -0.3}, {0, 0.3}});
        VERIFY_NEAR(degreesBetween(canvas.linesAt(bounds.center() + dvec3(0, 0, bounds.size().z)).lineGradient, x), 0,
                    4);
    }

    void aBrushFinerThanThePeriodStillTurnsTheLines() {
        Canvas canvas(sceneOf(joinedMeshes(planeMesh(60), planeMesh(), {200, 0, 0})));
        canvas.solve();
        const vec2 period = canvas.asset().lines.period;
        canvas.stroke({.radius = 25}, rising);
        VERIFY_NEAR(degreesBetween(canvas.linesAt({}).lineGradient, x - y), 0, 1);
        QCOMPARE(canvas.asset().lines.period, period);
    }

    void aFloorThatLiesAcrossItsDirectionCanBeCombed() {
        Canvas canvas(sceneOf(planeMesh(), {0, 0, 1}));
        canvas.solve();
        const LineCorner before = canvas.linesAt({0.5, -0.5, 0});
        canvas.stroke({.radius = 25}, rising);
        VERIFY_NEAR(degreesBetween(canvas.linesAt({}).lineGradient, x - y), 0, 1);
        VERIFY_NEAR(canvas.linesAt({0.5, -0.5, 0}).coordinates.x, before.coordinates.x, 1e-6);
    }

    void aLargeMeshIsSketchedOnlyUnderTheStroke() {
        Canvas canvas(sceneOf(planeMesh(220)));
        canvas.solve();
        Canvas sketched = canvas;
        const Stroke stroke = canvas.stroke({.radius = 20}, upwards);
        QVERIFY(stroke.isSketched());
        const MeshAsset before = sketched.asset();
        stroke.preview(sketched.scene);
        QCOMPARE(sketched.asset().mesh, before.mesh);
        VERIFY_NEAR(degreesBetween(sketched.linesAt({0.15, 0, 0}).lineGradient, x), 0, 1);
        for (const size_t triangle : sketched.asset().lines.triangles.differencesFrom(before.lines.triangles)) {
            QVERIFY(std::abs(before.mesh->positions[before.mesh->triangles[triangle].x].x) < 0.201F);
        }
    }

    void aStrokeCanBeAppliedAfterAnother() {
        Canvas canvas(sceneOf(planeMesh()));
        Canvas earlier = canvas;
        const Stroke stroke = canvas.stroke({.radius = 20}, upwards);
        earlier.stroke({.radius = 20}, rising);
        stroke.applyTo(earlier.scene, *earlier.cache.surfaces());
        VERIFY_NEAR(degreesBetween(earlier.at({}), x), 0, 1);
        VERIFY_NEAR(degreesBetween(earlier.at({0.4, 0.4, 0}), x - y), 0, 1);
    }

    void lockedObjectsAreSpared() {
        Canvas canvas = sheet();
        canvas.scene.nodes.begin()->second.locked = true;
        QVERIFY(canvas.stroke({}, upwards).dabs().empty());
    }

    void theTimerTouchesWhatItIsAskedTo() {
        VERIFY_NEAR(double(timeDab(firstAsset(sceneOf(torusMesh())), 200, 1).vertices), 200, 15);
    }
};

BURIN_TEST(BrushesTest)
#include "brushes_test.moc"
