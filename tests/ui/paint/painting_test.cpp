#include "tests/support/same_scene.h"
#include "tests/ui/paint/paint_easel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

class PaintingTest : public QObject {
    Q_OBJECT

    static constexpr vec3 x{1, 0, 0};
    static constexpr vec3 y{0, 1, 0};

private slots:
    void aMouseStrokeTurnsTheLinesAndUndoes() {
        PaintEasel app;
        app.key(Qt::Key_B);
        QCOMPARE(app.studio().tools().active()->info().id, "comb");
        const Scene before = app.scene();
        const QImage plain = app.picture();

        app.press(app.at(-0.5, -0.5));
        app.move(app.at(0.3, 0.3));
        app.move(app.at(0.5, 0.5));
        QTRY_VERIFY(app.viewport().isPreviewing());
        VERIFY_NEAR(lineAngle(app.viewport().picture(), app.around(app.at(0, 0))), 45, 2);
        const QImage dragged = app.viewport().picture();
        app.release(app.at(0.5, 0.5));

        VERIFY_NEAR(degreesBetween(app.paintAt(0, 0), x - y), 0, 1);
        VERIFY_NEAR(app.drawnAngle(0, 0), 45, 5);
        const QImage combed = app.picture();
        // Each of these squares begins three pixels beyond the brush.
        for (const int offset : {-45, 45}) {
            const QRect beside = app.around(app.at(0, 0) + QPoint(offset, offset));
            VERIFY_NEAR(largestDifference(plain, dragged, beside), 0, 0.02);
            VERIFY_NEAR(largestDifference(plain, combed, beside), 0, 0.02);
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

    void aSoftBorderKeepsTheToneAndAPlainOneHasNoLine() {
        PaintEasel app(planeMesh());
        app.key(Qt::Key_B);
        const auto toggle = [&](const QString& name) {
            for (QCheckBox* box : app.window().findChildren<QCheckBox*>(name)) {
                if (box->isVisible()) {
                    box->click();
                }
            }
        };
        toggle("paint.softBorder");
        app.drag(app.at(-0.5, -0.8), app.at(-0.5, 0.8));
        toggle("paint.softBorder");
        const QRect band(app.at(-0.5, 0.6) + QPoint(18, 0), app.at(-0.5, -0.6) + QPoint(42, 0));
        VERIFY_NEAR(inkShare(app.picture(), band), 0.4, 0.05);
        // Halfway, a scan along the stroke still meets all the level lines.
        const auto linesMet = [&](int offset) {
            return inkRuns(app.picture(), band.topLeft() + QPoint(offset, 0), {0, 1}, band.height()).size();
        };
        QCOMPARE(std::max({linesMet(8), linesMet(11), linesMet(14)}), linesMet(40));

        app.studio().edit("Copy", [](Scene& scene) { scene.materials["Twin"] = scene.materials.begin()->second; });
        app.key(Qt::Key_I);
        emit app.find<QComboBox>("paint.material").textActivated("Twin");
        const QImage before = app.picture();
        app.click(app.at(0.5, 0.5));
        QVERIFY(largestDifference(before, app.picture()) > 0.5);
        app.trigger("edit.undo");
        toggle("paint.inked");
        app.click(app.at(0.5, 0.5));
        toggle("paint.inked");
        QCOMPARE(app.asset().surfaces.size(), 2);
        VERIFY_NEAR(largestDifference(before, app.picture()), 0, 0.05);
    }

    void aPenStrokeObeysPressure() {
        PaintEasel app;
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
        PaintEasel app;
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
        PaintEasel app;
        app.key(Qt::Key_B);
        const Scene before = app.scene();
        const auto begin = [&] {
            app.press(app.at(0, -0.5));
            app.move(app.at(0, 0.5));
            QCoreApplication::processEvents();
        };
        begin();
        QVERIFY(app.viewport().isPreviewing());
        app.key(Qt::Key_Escape);
        app.release(app.at(0, 0.5));
        QVERIFY(app.settle() && app.scene() == before && !app.viewport().isPreviewing());

        app.drag(app.at(0.5, -0.5), app.at(0.5, 0.5));
        begin();
        app.document().history().undo();
        app.move(app.at(0.2, 0.5));
        app.release(app.at(0.2, 0.5));
        QVERIFY(app.settle() && app.scene() == before);
    }

    void keysAndOptionsShapeTheBrush() {
        PaintEasel app;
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
};

BURIN_TEST(PaintingTest)
#include "painting_test.moc"
