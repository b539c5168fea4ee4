#include "tests/support/paint_checks.h"
#include "tests/support/picture.h"
#include "tests/support/same_scene.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

#include <QPushButton>
#include <QTemporaryDir>

#include <random>

using namespace burin;
using namespace burin::test;

class PaintingTest : public QObject {
    Q_OBJECT

    static constexpr vec3 x{1, 0, 0};
    static constexpr vec3 y{0, 1, 0};

    /// The window with a gray mesh, seen from the front, whose lines are level.
    struct Easel : StudioFixture {
        explicit Easel(const Mesh& mesh = planeMesh(64)) : StudioFixture(ruled(mesh)) {
            studio().view().setCamera({.distance = 4.4, .yaw = 0, .pitch = 0});
            settle();
        }

        static Scene ruled(const Mesh& mesh) {
            Scene scene = sceneOf(mesh);
            scene.materials.begin()->second.set("material.tone", 0.6).set("material.shading", 0.0);
            scene.materials.begin()->second.set("material.wobble", 0.0).set("material.spacing", 12.0);
            return scene;
        }

        const MeshAsset& asset() { return firstAsset(scene()); }
        QPoint at(double right, double up) { return pixelOf({right, up, 0}); }
        vec4 paintAt(double right, double up) { return paintNear(asset(), vec3(right, up, 0)); }
        QRect around(QPoint pixel) const { return {pixel - QPoint(14, 14), QSize(28, 28)}; }
        double drawnAngle(double right, double up) { return lineAngle(picture(), around(at(right, up))); }
    };

private slots:
    void aMouseStrokeTurnsTheLinesAndUndoes() {
        Easel app;
        app.key(Qt::Key_B);
        QCOMPARE(app.studio().tools().active()->info().id, "comb");
        const Scene before = app.scene();
        const QImage plain = app.picture();

        app.press(app.at(-0.5, -0.5));
        app.move(app.at(0.3, 0.3));
        app.move(app.at(0.5, 0.5));
        QTRY_VERIFY(app.asset().lines != firstAsset(before).lines);
        VERIFY_NEAR(lineAngle(app.viewport().picture(), app.around(app.at(0, 0))), 45, 8);
        app.release(app.at(0.5, 0.5));

        VERIFY_NEAR(degreesBetween(app.paintAt(0, 0), x - y), 0, 1);
        VERIFY_NEAR(app.drawnAngle(0, 0), 45, 5);
        const QImage combed = app.picture();
        for (const QPoint far : {app.at(0.5, -0.5), app.at(-0.5, 0.5)}) {
            QCOMPARE(largestDifference(plain, combed, app.around(far)), 0.0);
        }
        QCOMPARE(app.document().history().count(), 1);
        app.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(app.scene() == before);
        QCOMPARE(app.picture(), plain);
        app.document().history().redo();
        QCOMPARE(app.picture(), combed);

        app.drag(app.at(-0.5, -0.5), app.at(0.5, 0.5), Qt::LeftButton, Qt::ControlModifier);
        VERIFY_NEAR(app.drawnAngle(0, 0), -45, 5);
    }

    void aPenStrokeObeysPressure() {
        Easel app;
        app.key(Qt::Key_B);
        const auto stroke = [&](double right, double pressure) {
            app.pen(QEvent::TabletPress, app.at(right - 0.3, -0.3), pressure);
            app.pen(QEvent::TabletMove, app.at(right, 0), pressure);
            app.pen(QEvent::TabletRelease, app.at(right + 0.3, 0.3), 0);
        };
        stroke(-0.5, 1);
        stroke(0.5, 0.35);
        VERIFY_NEAR(app.drawnAngle(-0.5, 0), 45, 5);
        VERIFY_NEAR(degreesBetween(app.paintAt(0.5, 0), y), 22.5, 1.5);
        QVERIFY(app.paintAt(-0.5, 0.16) != vec4(y, 1));
        QCOMPARE(app.paintAt(0.5, 0.16), vec4(y, 1));
        QCOMPARE(app.document().history().count(), 2);
    }

    void savingRightAfterAStrokeKeepsThePicture() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("combed.burin");
        Easel app;
        app.document().markSaved(path);
        app.key(Qt::Key_B);
        const Camera camera = app.studio().view().camera();
        app.drag(app.at(0, -0.6), app.at(0.2, 0.6));
        app.trigger("file.save");
        const QImage shown = app.picture();
        const Scene painted = app.scene();
        QVERIFY(!app.document().isModified());

        QVERIFY(app.open(path));
        app.studio().view().setCamera(camera);
        QVERIFY(app.asset().mesh != firstAsset(painted).mesh);
        QVERIFY(isSameScene(painted, app.scene()));
        QCOMPARE(app.picture(), shown);
    }

    void escapeAndTheHistoryGiveUpAStroke() {
        Easel app;
        app.key(Qt::Key_B);
        const Scene before = app.scene();
        const auto begin = [&] {
            app.press(app.at(0, -0.5));
            app.move(app.at(0, 0.5));
            QCoreApplication::processEvents();
        };
        begin();
        QVERIFY(app.scene() != before);
        app.key(Qt::Key_Escape);
        app.release(app.at(0, 0.5));
        QVERIFY(app.settle() && app.scene() == before);

        app.drag(app.at(0.5, -0.5), app.at(0.5, 0.5));
        begin();
        app.document().history().undo();
        app.move(app.at(0.2, 0.5));
        app.release(app.at(0.2, 0.5));
        QVERIFY(app.settle() && app.scene() == before);
    }

    void keysAndOptionsShapeTheBrush() {
        Easel app;
        app.key(Qt::Key_A);
        const auto& radius = app.find<ScrubField>("paint.radius");
        app.key(Qt::Key_BracketRight);
        QCOMPARE(radius.value(), 48.0);
        app.key(Qt::Key_BracketLeft);
        QCOMPARE(radius.value(), 40.0);
        app.drag(app.centre(), app.centre() + QPoint(20, 2), Qt::RightButton);
        QCOMPARE(radius.value(), 60.0);

        StudioFixture::type(app.find<ScrubField>("paint.axisXValue"), "1");
        app.key(Qt::Key_X);
        app.click(app.at(0.5, 0.5));
        VERIFY_NEAR(degreesBetween(app.paintAt(0.5, 0.5), x + y), 0, 0.1);
        VERIFY_NEAR(degreesBetween(app.paintAt(-0.5, 0.5), x - y), 0, 0.1);
        app.key(Qt::Key_X);
        app.click(app.at(-0.5, 0.5), Qt::ControlModifier);
        app.click(app.at(0.5, -0.5));
        VERIFY_NEAR(degreesBetween(app.paintAt(0.5, -0.5), x - y), 0, 0.1);
        QCOMPARE(app.paintAt(-0.5, -0.5), vec4(y, 1));

        app.key(Qt::Key_M);
        app.click(app.at(-0.5, -0.5));
        QCOMPARE(inkShare(app.picture(), app.around(app.at(-0.5, -0.5))), 0.0);
    }

    void guidesAreDrawnBentAndDeleted() {
        Easel app(planeMesh(32));
        app.key(Qt::Key_C);
        app.drag(app.at(0, -0.6), app.at(0, 0.6));
        VERIFY_NEAR(angleBetweenLines(app.drawnAngle(0.7, 0), 90), 0, 2);
        app.drag(app.at(0, 0.6), app.at(0.6, 0.6));
        VERIFY_NEAR(app.drawnAngle(0.7, 0), 63, 10);
        QCOMPARE(app.asset().guides.size(), 1);
        app.key(Qt::Key_Delete);
        VERIFY_NEAR(app.drawnAngle(0.7, 0), 0, 1);
        QVERIFY(app.asset().guides.empty());
        QCOMPARE(app.document().history().count(), 3);

        app.key(Qt::Key_X);
        app.drag(app.at(0.3, -0.6), app.at(0.7, 0.6));
        VERIFY_NEAR(app.drawnAngle(-0.5, 0), -71.6, 4);
        app.click(app.at(-0.5, 0), Qt::ControlModifier);
        QVERIFY(app.settle() && app.asset().guides.empty());
    }

    void aCoarseMeshIsFilledOrSubdivided() {
        Easel app(boxMesh({0.7, 0.7, 0.1}));
        app.key(Qt::Key_G);
        app.drag(app.at(0, 0), app.at(0.3, -0.3));
        VERIFY_NEAR(app.drawnAngle(-0.4, -0.4), -45, 1);

        app.key(Qt::Key_B);
        app.drag(app.at(-0.4, 0), app.at(0.4, 0));
        auto& offer = app.find<QFrame>("subdivisionOffer");
        QVERIFY(offer.isVisible());
        StudioFixture::buttonOf(offer, "Subdivide").click();
        VERIFY_NEAR(app.drawnAngle(0, 0), -45, 1);
        app.drag(app.at(-0.4, 0), app.at(0.4, 0));
        QVERIFY(!offer.isVisible());
        VERIFY_NEAR(app.drawnAngle(0, 0), 0, 5);
    }

    void randomEditsUndoBackToTheStart() {
        Easel app(roof());
        const Scene start = app.scene();
        const QImage plain = app.picture();
        std::mt19937 random(7);
        const auto anywhere = [&] {
            return app.at(int(random() % 180) / 100.0 - 0.9, int(random() % 180) / 100.0 - 0.9);
        };
        const QStringList tools{"comb", "axis", "smooth", "twist", "restore", "mask", "fill", "guides"};
        const QStringList commands{"paint.symmetry", "paint.larger", "paint.smaller", "paint.subdivide", "edit.undo"};
        for (int round = 0; round < 32; ++round) {
            app.trigger("tool." + tools[round % tools.size()]);
            if (random() % 3 == 0) {
                app.trigger(commands[int(random() % commands.size())]);
            }
            const QPoint from = anywhere();
            const QPoint to = anywhere();
            app.drag(from, to, Qt::LeftButton, random() % 4 == 0 ? Qt::ControlModifier : Qt::NoModifier);
            // Most edits begin while the last one is still being solved.
            QVERIFY(random() % 6 != 0 || app.settle());
        }
        QVERIFY(app.settle());
        const Scene end = app.scene();
        QUndoStack& history = app.document().history();
        QVERIFY(history.count() > 20);
        for (const vec4 value : app.asset().directions.toVector()) {
            VERIFY_NEAR(glm::length(vec3(value)), 1, 1e-4);
        }
        history.setIndex(0);
        QVERIFY(app.scene() == start);
        QCOMPARE(app.picture(), plain);
        history.setIndex(history.count());
        QVERIFY(app.scene() == end);
    }

private:
    /// Two faces that meet at a sharp fold.
    static Mesh roof() {
        return parametricMesh(16, 16, [](vec2 uv) { return vec3(uv * 2.0F - 1.0F, -std::abs(uv.x - 0.5F)); });
    }
};

BURIN_TEST(PaintingTest)
#include "painting_test.moc"
