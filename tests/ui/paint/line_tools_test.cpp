#include "core/section/section_plane.h"
#include "tests/ui/paint/paint_easel.h"
#include "ui/export/export_targets.h"

#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

class LineToolsTest : public QObject {
    Q_OBJECT

    static void makeWhite(PaintEasel& app) {
        app.studio().edit("White", [](Scene& scene) { scene.materials.begin()->second.set("material.tone", 1.0); });
    }

    /// Of the ink that an upright scan meets.
    static double widthAt(PaintEasel& app, double right, double up) {
        const std::vector<InkRun> runs = inkRuns(app.picture(), app.at(right, up) - QPoint(0, 10), {0, 1}, 20);
        return runs.empty() ? 0 : runs[0].width;
    }

private slots:
    void thePenDrawsWithPressureErasesAndUndoes() {
        PaintEasel app(planeMesh());
        makeWhite(app);
        const QImage plain = app.picture();
        app.key(Qt::Key_N);
        app.pen(QEvent::TabletPress, app.at(-0.8, 0), 0.2);
        for (int step = 1; step <= 16; ++step) {
            app.pen(QEvent::TabletMove, app.at(-0.8 + 0.1 * step, 0), 0.2 + 0.05 * step);
        }
        app.pen(QEvent::TabletRelease, app.at(0.8, 0), 0);
        QVERIFY(widthAt(app, -0.5, 0) > 0.5);
        QVERIFY(widthAt(app, 0.5, 0) > 1.5 * widthAt(app, -0.5, 0));
        const QImage drawn = app.picture();

        app.drag(app.at(0, -0.3), app.at(0, 0.3), Qt::LeftButton, Qt::ControlModifier);
        QCOMPARE(widthAt(app, 0, 0), 0.0);
        QCOMPARE(app.asset().drawnLines.size(), 2U);
        app.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.picture(), drawn);

        app.press(app.at(0, 0.5));
        app.move(app.at(0.5, 0.5));
        QTRY_COMPARE(app.asset().drawnLines.size(), 2U);
        app.key(Qt::Key_Escape);
        app.release(app.at(0.5, 0.5));
        QCOMPARE(app.picture(), drawn);
        app.find<QAbstractButton>("paint.clear.pen").click();
        QCOMPARE(app.picture(), plain);
    }

    void theBrushErasesThickensAndRestoresAnOutline() {
        PaintEasel app(planeMesh());
        makeWhite(app);
        const double plain = widthAt(app, 0, 1);
        const int steps = app.document().history().count();
        app.key(Qt::Key_N, Qt::ShiftModifier);
        app.drag(app.at(-0.2, 1.02), app.at(0.2, 1.02));
        QCOMPARE(widthAt(app, 0, 1), 0.0);
        QCOMPARE(widthAt(app, 0.7, 1), plain);
        app.drag(app.at(-0.2, 1), app.at(0.2, 1), Qt::LeftButton, Qt::ControlModifier);
        VERIFY_NEAR(widthAt(app, 0, 1), 2 * plain, 0.3);
        app.drag(app.at(-0.2, 1), app.at(0.2, 1), Qt::LeftButton, Qt::ShiftModifier);
        VERIFY_NEAR(widthAt(app, 0, 1), plain, 0.1);
        QCOMPARE(app.document().history().count(), steps + 3);
    }

    void theSectionIsSlidAndTurnedByItsHandles() {
        PaintEasel app(boxMesh(vec3(0.5F)));
        const Scene before = app.scene();
        app.key(Qt::Key_O);
        QVERIFY(app.scene() == before);
        app.find<QAbstractButton>("section.x").click();
        QCOMPARE(app.scene().look.number("section.azimuth"), 90.0);
        QVERIFY(app.find<QAbstractButton>("section.cut").isChecked());

        const QPoint arrow = app.at(0, 0) + QPoint(85, 0);
        app.drag(arrow, arrow + app.at(0.25, 0) - app.at(0, 0));
        VERIFY_NEAR(sectionPlaceOf(app.scene()).point.x, 0.25, 0.01);
        QCOMPARE(inkShare(app.picture(), app.around(app.at(0.45, 0))), 0.0);
        QVERIFY(inkShare(app.picture(), app.around(app.at(0, 0))) > 0.3);

        const QPoint knob = app.at(0.25, 0) + QPoint(34, -64);
        app.drag(knob, knob + QPoint(-33, -18), Qt::LeftButton, Qt::ControlModifier);
        QCOMPARE(app.scene().look.number("section.elevation"), 30.0);
        const SectionPlace placed = sectionPlaceOf(app.scene());
        app.find<QAbstractButton>("section.cut").click();
        QVERIFY(!sectionPlaneOf(app.scene()));
        app.find<QAbstractButton>("section.cut").click();
        QCOMPARE(sectionPlaceOf(app.scene()).point, placed.point);
        QCOMPARE(app.document().history().count(), 5);
        app.document().history().setIndex(0);
        QVERIFY(app.scene() == before);
    }

    void theExportDialogWritesLayersAndKeepsAScale() {
        const Scene scene = sceneOf(planeMesh());
        const QTemporaryDir folder;
        const std::vector<ExportTarget> targets = exportTargets(scene);
        const auto run = [&](const QString& name, const QString& scale, const QString& file) {
            const ExportTarget& target = *std::ranges::find(targets, name, &ExportTarget::name);
            ExportRequest request{scene, {.camera = {.yaw = 0, .pitch = 0}}, {}, folder.filePath(file)};
            for (const Param& row : target.settings) {
                request.settings[row.key] = row.defaultValue;
            }
            request.settings.insert({{"width", 300.0}, {"height", 300.0}, {"scale", scale}});
            Warnings warnings;
            return errorOf([&] { target.run(request, {}, warnings); });
        };
        QCOMPARE(run("Layers", "1:100", "a.ora"), QString());
        QVERIFY(QFileInfo(folder.filePath("a.ora")).size() > 1000);
        VERIFY_CONTAINS(run("Picture", "1:50", "a.png"), "It fits at 1:79");
        VERIFY_CONTAINS(run("Pen plotter", "1:10", "a.svg"), "It fits at 1:11");
    }
};

BURIN_TEST(LineToolsTest)
#include "line_tools_test.moc"
