#include "core/editing/placement.h"
#include "core/files/scene_check.h"
#include "core/files/scene_file.h"
#include "core/pipeline/shot.h"
#include "tests/support/picture.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"
#include "ui/editor/gizmo.h"
#include "ui/editor/outliner_tree.h"
#include "ui/editor/prop_points.h"
#include "ui/navigation/frame_guide.h"

#include <QMenuBar>

using namespace burin;
using test::StudioFixture;

class EditorTest : public QObject {
    Q_OBJECT

    static constexpr Id first = 2;
    static constexpr Id second = 4;

    static Scene twoBoxes() {
        Scene scene;
        test::addObject(scene, test::boxMesh(vec3(0.5F)));
        test::addObject(scene, test::boxMesh(vec3(0.5F)), {0, 1, 0}, {.translation = {-2, 0, 0}});
        scene.nodes.at(first).name = "First";
        scene.nodes.at(second).name = "Second";
        return scene;
    }

    /// A point of the gizmo at the origin, in lengths of its arrows.
    static QPoint onGizmo(StudioFixture& app, dvec3 arms) {
        return app.pixelOf(arms * Gizmo::pixels * app.viewport().projection().metresPerPixel(dvec3(0)));
    }

    static const Transform& placeOf(StudioFixture& app) { return app.scene().nodes.at(first).transform; }

    static QPoint cellOf(OutlinerTree& tree, Id node, int column) {
        return {tree.columnViewportPosition(column) + tree.columnWidth(column) / 2,
                tree.visualItemRect(tree.rowOf(node)).center().y()};
    }

    static void dropOnRow(OutlinerTree& tree, Id node) {
        QMimeData data;
        data.setData("application/x-burin-selection", "selection");
        const QPoint at = cellOf(tree, node, 0);
        QDragEnterEvent enter(at, Qt::MoveAction, &data, Qt::LeftButton, {});
        QDragMoveEvent move(at, Qt::MoveAction, &data, Qt::LeftButton, {});
        QDropEvent drop(at, Qt::MoveAction, &data, Qt::LeftButton, {});
        for (QEvent* event : std::initializer_list<QEvent*>{&enter, &move, &drop}) {
            QApplication::sendEvent(tree.viewport(), event);
        }
        QVERIFY(move.isAccepted());
    }

private slots:
    void gizmosMoveTurnAndScale() {
        StudioFixture app(twoBoxes());
        app.studio().view().setCamera({.distance = 8, .yaw = 0, .pitch = 0});
        app.key(Qt::Key_W);
        app.click(app.centre());
        const QPoint arrow = onGizmo(app, {0.9, 0, 0});
        const QPoint metre = app.pixelOf({1, 0, 0}) - app.pixelOf(dvec3(0));
        app.drag(arrow, arrow + metre * 0.52 + QPoint(0, 30), Qt::LeftButton, Qt::ControlModifier);
        VERIFY_NEAR(glm::distance(placeOf(app).translation, dvec3(0.5, 0, 0)), 0, 1e-12);
        QCOMPARE(app.document().history().count(), 1);
        app.document().history().undo();

        app.press(arrow);
        QTest::keyClicks(&app.viewport(), "y-1,25");
        QVERIFY(placeOf(app).translation == dvec3(0, -1.25, 0));
        QTest::keyClick(&app.viewport(), Qt::Key_Escape);
        app.release(arrow);
        QVERIFY(placeOf(app) == Transform());

        app.key(Qt::Key_E);
        app.drag(onGizmo(app, {0.707, 0.707, 0}), onGizmo(app, {0, 1, 0}), Qt::LeftButton, Qt::ControlModifier);
        VERIFY_NEAR(anglesOf(placeOf(app).rotation).z, 45, 1e-9);
        app.document().history().undo();

        app.key(Qt::Key_R);
        app.drag(onGizmo(app, {0, 1, 0}), onGizmo(app, {0, 2, 0}));
        VERIFY_NEAR(glm::distance(placeOf(app).scale, dvec3(1, 2, 1)), 0, 0.03);
        app.press(app.centre());
        QTest::keyClicks(&app.viewport(), "0");
        QTest::keyClick(&app.viewport(), Qt::Key_Return);
        app.release(app.centre());
        VERIFY_NEAR(glm::length(placeOf(app).scale), 0, 1e-6);
        app.studio().inspector().showPage(InspectorPage::Object);
        StudioFixture::type(app.find<ScrubField>("object.scale.x"), "-2");
        QCOMPARE(placeOf(app).scale.x, -2.0);
        QVERIFY(app.settle());
        QCOMPARE(app.viewport().failure() + test::errorOf([&] { checkScene(app.scene()); }), "");
    }

    void theOutlinerFollowsAndEdits() {
        StudioFixture app(twoBoxes());
        auto& tree = static_cast<OutlinerTree&>(app.find<QTreeWidget>("outlinerTree"));
        app.click(app.pixelOf({-2, 0, 0}));
        QVERIFY(tree.selectedItems() == QList{tree.rowOf(second)});
        dropOnRow(tree, first);
        QCOMPARE(app.scene().nodes.at(second).parent, first);
        QVERIFY(tree.rowOf(first)->isExpanded() && tree.rowOf(second)->isSelected());

        app.key(Qt::Key_F2);
        auto* editor = tree.findChild<QLineEdit*>();
        QTest::keyClicks(editor, "<b>Lid");
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_COMPARE(app.scene().nodes.at(second).name, "<b>Lid");
        app.find<QLineEdit>("outlinerFilter").setText("first");
        QVERIFY(tree.rowOf(second)->isHidden() && !tree.rowOf(first)->isHidden());
        app.find<QLineEdit>("outlinerFilter").clear();

        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, cellOf(tree, first, OutlinerTree::EyeColumn));
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, cellOf(tree, first, OutlinerTree::LockColumn));
        QVERIFY(!isShown(app.scene(), second));
        QCOMPARE(app.studio().selection().active(), second);
        app.key(Qt::Key_Delete);
        VERIFY_CONTAINS(app.toasts(), "locked");
        app.document().history().undo();

        QTest::mouseClick(tree.viewport(), Qt::LeftButton, Qt::ControlModifier, cellOf(tree, first, 0));
        QVERIFY(app.studio().selection().nodes() == std::vector({second, first}));
        app.key(Qt::Key_Delete);
        QVERIFY(app.scene().nodes.empty() && app.scene().meshes.empty() && tree.topLevelItemCount() == 0);
        app.document().history().setIndex(0);
        QCOMPARE(tree.rowOf(second)->text(0), "Second");
    }

    void pointsReshapeAProp() {
        StudioFixture app;
        app.trigger("add.lathe");
        app.key(Qt::Key_V);
        const auto points = [&] { return PropPoints::ofActive(app.studio()).value_or(PropPoints()); };
        const PropPoints before = points();
        const dvec3 wider = transformPoint(before.worldFromPoints, {0.3, 0.2, 0});
        app.drag(app.pixelOf(before.worldPoint(2)), app.pixelOf(wider));
        VERIFY_NEAR(points().prop.points.at(2).x, 0.3, 0.01);
        QVERIFY(shownBounds(app.scene(), app.studio().pose()).size().z > 0.55);

        app.key(Qt::Key_Delete);
        QCOMPARE(points().prop.points.size(), before.prop.points.size() - 1);
        const QPoint onFoot = app.pixelOf((before.worldPoint(0) + before.worldPoint(1)) / 2.0);
        StudioFixture::sendMouse(app.viewport(), QEvent::MouseButtonDblClick, onFoot, Qt::LeftButton, Qt::LeftButton);
        VERIFY_NEAR(points().prop.points.at(1).x, 0.055, 0.01);
    }

    void lightsFollowTheirHandles() {
        StudioFixture app(twoBoxes());
        app.trigger("add.light.point");
        const QPoint bulb = app.pixelOf(app.scene().look.vector("light2.position"));
        app.drag(bulb, bulb + QPoint(-40, 60));
        QVERIFY((app.pixelOf(app.scene().look.vector("light2.position")) - bulb - QPoint(-40, 60)).manhattanLength() <=
                1);

        app.studio().view().setCamera({.yaw = -20, .pitch = 42});
        app.drag(app.centre(), app.centre() + QPoint(60, 0));
        QVERIFY(app.scene().look.number("light.azimuth") > 0);
    }

    void theFrameGuideHoldsWhatARenderShows() {
        for (const double aspect : {2.5, 0.5}) {
            Scene scene = twoBoxes();
            scene.look.set("frame.aspect", aspect);
            StudioFixture app(scene);
            app.trigger("views.add");
            app.window().resize(1000, 700);
            QVERIFY(app.settle());
            QVERIFY(currentView(app.studio()) != nullptr);
            app.trigger("view.frameAll");
            app.trigger("views.update");
            const Camera& kept = app.scene().views.at(0).camera;
            QVERIFY(kept == framed(kept, shownPoints(app.scene(), app.studio().pose()), aspect));
            const dvec2 size(400 * aspect, 400);
            const Ray corner = cameraFor(app.scene(), {"Overview"}, {}, aspect).rayThrough(size, size);
            const QPointF guide = frameRect(app.scene(), app.viewport().size()).bottomRight();
            VERIFY_NEAR(glm::distance(app.viewport().projection().rayThrough(guide).direction, corner.direction), 0,
                        1e-9);
        }
    }

    void insideTheFrameGuideThePenIsThatOfARender() {
        Scene scene = test::sceneOf(test::planeMesh());
        scene.look.set("frame.aspect", 2.5).set("outline.width", 12.0);
        scene.materials.begin()->second.set("material.shading", 0.0);
        StudioFixture app(scene);
        app.trigger("view.frameGuide");
        app.trigger("view.front");
        app.trigger("view.frameAll");
        const QImage picture = app.picture();
        const auto runs = test::inkRuns(picture, {0, picture.height() / 2}, {1, 0}, picture.width());
        VERIFY_NEAR(runs.at(0).width, 12 * frameRect(scene, picture.size()).height() / referenceHeight, 0.4);
    }

    void everyCommandKeepsItsKey() {
        StudioFixture app;
        QList<QKeySequence> menuKeys;
        for (const QAction* menu : app.window().menuBar()->actions()) {
            menuKeys << QKeySequence::mnemonic(menu->text());
        }
        for (const ActionRegistry::Entry& entry : app.studio().actions().entries()) {
            QVERIFY2(entry.shortcut == entry.spec.shortcut && !menuKeys.contains(entry.shortcut),
                     qPrintable(entry.spec.id));
        }
    }

    void importAddsToTheScene() {
        const QTemporaryDir folder;
        saveScene(twoBoxes(), folder.filePath("boxes.burin"));
        StudioFixture app(twoBoxes());
        app.answerWithPath(folder.filePath("boxes.burin"));
        app.trigger("file.import");
        QVERIFY(app.settle());
        QCOMPARE(app.scene().nodes.at(app.studio().selection().active()).name, "boxes");
        QCOMPARE(objectsOf(app.scene()).size(), size_t(4));
        QCOMPARE(app.document().history().count(), 1);
    }
};

BURIN_TEST(EditorTest)
#include "editor_test.moc"
