#include "core/picking/scene_picker.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"
#include "ui/viewport/frame_pacer.h"

using namespace burin;
using test::StudioFixture;

class ViewportTest : public QObject {
    Q_OBJECT

    static Scene twoBalls() {
        Scene scene;
        test::addObject(scene, test::sphereMesh(24), {0, 1, 0}, {.translation = {-1.5, 0, 0}});
        const Id right = test::addObject(scene, test::sphereMesh(24), {0, 1, 0}, {.translation = {1.5, 0, 0}});
        scene.materials["Other"].set("material.tone", 0.5);
        scene.nodes.at(right).materials = {"Other"};
        return scene;
    }

    static double pixelsBetween(QPoint one, QPoint other) { return QLineF(one, other).length(); }

private slots:
    void theCameraOrbitsPansZoomsAndFrames() {
        StudioFixture app(twoBalls());
        const ViewState& view = app.studio().view();
        const Camera start = view.camera();
        const QPoint from = app.centre();

        app.drag(from, from + QPoint(100, 40), Qt::MiddleButton);
        const Camera orbited = view.camera();
        QVERIFY(orbited.yaw < start.yaw - 20 && orbited.pitch > start.pitch + 5 && orbited.target == start.target);
        app.drag(from, from - QPoint(100, 40), Qt::LeftButton, Qt::AltModifier);
        VERIFY_NEAR(view.camera().yaw, start.yaw, 1e-9);

        for (const auto modifier : {Qt::ShiftModifier, Qt::AltModifier}) {
            const dvec3 target = view.camera().target;
            const QPoint before = app.pixelOf(target);
            app.drag(from, from + QPoint(30, -20), Qt::MiddleButton, modifier);
            VERIFY_NEAR(pixelsBetween(app.pixelOf(target), before + QPoint(30, -20)), 0, 1.5);
        }
        app.drag(from, from + QPoint(80, 0), Qt::RightButton, Qt::AltModifier);
        QVERIFY(view.camera().distance < start.distance * 0.9);

        app.key(Qt::Key_F);
        VERIFY_NEAR(view.camera().distance, start.distance, 1e-6);
        app.key(Qt::Key_7);
        QCOMPARE(view.camera().pitch, 90.0);
        QCOMPARE(app.document().history().count(), 0);
    }

    void theWheelKeepsThePointUnderThePointer() {
        StudioFixture app(twoBalls());
        for (int projection = 0; projection < 2; ++projection) {
            const QPoint at = app.pixelOf({1.5, 0.4, 0});
            const std::optional<RayHit> hit = app.studio().picker().pick(app.viewport().projection().rayThrough(at));
            QVERIFY(hit);
            const dvec3 point = hit.value_or(RayHit()).position;
            const double scale = app.viewport().projection().metresPerPixel(point);
            app.wheel(at, 6);
            VERIFY_NEAR(pixelsBetween(app.pixelOf(point), at), 0, 1);
            VERIFY_NEAR(scale / app.viewport().projection().metresPerPixel(point), std::pow(1.2, 6), 1e-6);
            app.key(Qt::Key_5);
            app.key(Qt::Key_F);
        }
    }

    void holdingLTurnsTheLightInOneStep() {
        StudioFixture app(twoBalls());
        const QImage before = app.picture();
        const double azimuth = app.scene().look.number("light.azimuth");
        QTest::keyPress(&app.viewport(), Qt::Key_L);
        app.drag(app.centre(), app.centre() + QPoint(200, 0));
        QTest::keyRelease(&app.viewport(), Qt::Key_L);
        VERIFY_NEAR(app.scene().look.number("light.azimuth"), azimuth + 80, 1e-9);
        QCOMPARE(app.document().history().count(), 1);
        QVERIFY(app.picture() != before);
        app.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.picture(), before);
    }

    void clicksAndBoxesSelect() {
        StudioFixture app(twoBalls());
        const Selection& selection = app.studio().selection();
        const std::vector<Id> balls = objectsOf(app.scene());
        app.click(app.pixelOf({1.5, 0, 0}));
        QVERIFY(selection.nodes() == std::vector{balls[1]});
        QVERIFY(app.studio().view().overlays().selected == selection.nodes());
        QCOMPARE(selection.material(), "Other");
        app.click(app.pixelOf({-1.5, 0, 0}), Qt::ShiftModifier);
        QCOMPARE(selection.nodes().size(), 2);
        app.click({3, 3});
        QVERIFY(selection.nodes().empty());

        app.document().edit("Lock", [&](Scene& scene) { scene.nodes.at(balls[1]).locked = true; });
        app.drag({3, 3}, app.viewport().rect().bottomRight());
        QVERIFY(selection.nodes() == std::vector{balls[0]});
        app.document().edit("Delete", [&](Scene& scene) { scene.nodes.erase(balls[0]); });
        QVERIFY(selection.nodes().empty());
    }

    void itDrawsOnlyOnAChangeAndEndsSharp() {
        StudioFixture app(twoBalls());
        const int draws = app.viewport().statistics().draws;
        app.move(app.centre());
        app.press(app.centre(), Qt::MiddleButton);
        app.viewport().updateOverlays();
        app.viewport().repaint();
        QVERIFY(app.settle());
        QCOMPARE(app.viewport().statistics().draws, draws);

        app.move(app.centre() + QPoint(30, 0));
        QVERIFY(app.settle());
        QCOMPARE(app.viewport().statistics().draws, draws + 1);
        app.release(app.centre() + QPoint(30, 0), Qt::MiddleButton);
        QVERIFY(app.settle());
        QCOMPARE(app.viewport().statistics().quality, Quality::Final);
        QCOMPARE(app.viewport().statistics().size, app.viewport().size() * app.viewport().devicePixelRatioF());
    }

    void paintingTheWindowNeverWaitsForAFrame() {
        StudioFixture app(twoBalls());
        const int draws = app.viewport().statistics().draws;
        app.document().edit("Thicken", [](Scene& scene) { scene.look.set("outline.width", 9.0); });
        app.window().repaint();
        QVERIFY(app.viewport().statistics().draws == draws && !app.viewport().isSettled());
        QVERIFY(app.settle());
        QCOMPARE(app.viewport().statistics().draws, draws + 1);
    }

    void onlySlowFramesBecomeDrafts() {
        const Frame full;
        FramePacer fast;
        fast.record(full, 0.005);
        QVERIFY(fast.inMotion(full) == full);

        FramePacer slow;
        slow.record(full, 0.4);
        const Frame draft = slow.inMotion(full);
        QCOMPARE(draft.quality, Quality::Draft);
        QCOMPARE(draft.size, full.size / 2);
        slow.record(draft, 0.004);
        QCOMPARE(slow.inMotion(full).size, full.size);
    }

    void viewModesAndOverlaysChangeThePicture() {
        StudioFixture app(twoBalls());
        const QImage ink = app.picture();
        StudioFixture::choose(app.find<QComboBox>("viewMode"), "Normal");
        QVERIFY(!app.picture().allGray());
        QVERIFY(app.find<QAction>("view.mode.normal").isChecked());
        app.key(Qt::Key_1, Qt::AltModifier);
        QCOMPARE(app.picture(), ink);
        app.trigger("view.wireframe");
        QVERIFY(app.picture() != ink);
    }

    void itSurvivesAMoveToAnotherWindow() {
        StudioFixture app(twoBalls());
        const QImage before = app.picture();
        const QSize size = app.viewport().size();
        QWidget other;
        app.viewport().setParent(&other);
        app.viewport().setGeometry({QPoint(), size});
        other.show();
        QVERIFY(QTest::qWaitForWindowExposed(&other));
        const QImage moved = app.picture();
        app.window().setViewport(&app.viewport());
        QCOMPARE(moved, before);
        QCOMPARE(app.picture(), before);
    }

    void linesAreSolvedInTheBackgroundButNotDuringAGesture() {
        StudioFixture app(test::sceneOf(test::torusMesh(1, 0.3F, 24)));
        const Id mesh = app.scene().meshes.begin()->first;
        const auto lines = [&] { return app.scene().meshes.at(mesh).lines; };
        const auto point = [&](vec3 direction) {
            app.document().edit("Point", [&](Scene& scene) {
                MeshAsset& asset = scene.meshes.at(mesh);
                asset.directions = DirectionField(std::vector(asset.mesh->positions.size(), vec4(direction, 1)));
                asset.lines = {};
            });
        };
        QVERIFY(!lines().empty() && !app.document().isModified());

        app.document().beginGesture("Stroke");
        point({0, 0, 1});
        QVERIFY(app.studio().tasks().isIdle());
        app.document().endGesture();
        QVERIFY(!app.studio().tasks().isIdle());
        point({1, 0, 0});
        QVERIFY(app.settle());
        vec3 sum(0);
        for (const LineTriangle& triangle : lines().triangles.toVector()) {
            sum += glm::abs(triangle[0].lineGradient);
        }
        QVERIFY(sum.x > 2 * sum.z);
        QCOMPARE(app.document().history().count(), 2);
    }
};

BURIN_TEST(ViewportTest)
#include "viewport_test.moc"
