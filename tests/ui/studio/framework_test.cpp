#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

#include <QDockWidget>
#include <QMenuBar>
#include <QProgressBar>
#include <QThread>
#include <QToolButton>

using namespace burin;
using test::StudioFixture;

/// What features build on: actions, tools, tasks, thumbnails, drops and the wipe.
class FrameworkTest : public QObject {
    Q_OBJECT

    struct RecordingTool : Tool {
        explicit RecordingTool(Document& edited) : Tool({"record", "Record", "plus", Qt::Key_F9}), document(edited) {}

        std::unique_ptr<Drag> press(const PointerInput& /*input*/) override {
            return makeEditDrag(document, "Record", [this](const PointerInput& input) {
                inputs.push_back(input);
                document.edit({}, [&](Scene& scene) { scene.look.set("light.ambient", input.pressure); });
            });
        }

        Document& document;
        std::vector<PointerInput> inputs;
    };

    static int grayAt(const QImage& picture, QPoint at) { return qGray(picture.pixel(at)); }

private slots:
    void menusAreSortedAndGrouped() {
        StudioFixture app;
        ActionRegistry& actions = app.studio().actions();
        actions.add({"extra.c", "C", "Extra", 200}, [] {});
        actions.add({"extra.b", "B", "Extra", 110}, [] {});
        actions.add({"extra.a", "A", "Extra", 100}, [] {});
        QStringList texts;
        for (const QAction* action : actions.menu("Extra")->actions()) {
            texts << (action->isSeparator() ? "-" : action->text());
        }
        QCOMPARE(texts.join(""), "AB-C");
        QCOMPARE(app.window().menuBar()->actions().first()->text(), "&File");
        QCOMPARE(app.window().menuBar()->actions().last()->text(), "&Help");
    }

    void everyCommandHasItsOwnIdKeyAndIcon() {
        StudioFixture app;
        std::set<QString> ids;
        for (const ActionRegistry::Entry& entry : app.studio().actions().entries()) {
            const ActionSpec& spec = entry.spec;
            QVERIFY2(ids.insert(spec.id).second, qPrintable(spec.id + " is registered twice"));
            for (const QAction* menu : app.window().menuBar()->actions()) {
                QVERIFY2(spec.shortcut != QKeySequence::mnemonic(menu->text()) || spec.shortcut.isEmpty(),
                         qPrintable(spec.id + " wants the key of a menu"));
            }
            QVERIFY2(entry.shortcut == spec.shortcut, qPrintable(spec.id + " wants a key that is taken"));
            QVERIFY2(spec.icon.isEmpty() || QFile::exists(":/resources/icons/" + spec.icon + ".svg"),
                     qPrintable(spec.icon));
        }
    }

    void docksOfOnePlaceAreTabsWithTheFirstInFront() {
        MainWindow window;
        ActionRegistry actions(window);
        window.setViewport(new QWidget);
        QDockWidget* behind = window.addDock({"b", "Behind", DockPlace::LeftBottom, 200}, new QWidget);
        QDockWidget* front = window.addDock({"f", "Front", DockPlace::LeftBottom, 100}, new QWidget);
        QDockWidget* above = window.addDock({"a", "Above", DockPlace::LeftTop}, new QWidget);
        window.finishLayout(actions);
        window.show();
        QTRY_VERIFY(front->titleBarWidget() != nullptr && !front->visibleRegion().isEmpty());
        QVERIFY(behind->visibleRegion().isEmpty());
        QVERIFY(above->geometry().bottom() < front->y() && above->width() >= 200);
        behind->close();
        QTRY_VERIFY(front->titleBarWidget() == nullptr);
    }

    void aToolGetsThePenAndEscapeTakesItsDragBack() {
        StudioFixture app(test::sceneOf(test::sphereMesh(16)));
        auto& tool =
            static_cast<RecordingTool&>(app.studio().tools().add(std::make_unique<RecordingTool>(app.document())));
        app.key(Qt::Key_F9);
        QCOMPARE(app.studio().tools().active(), &tool);

        app.pen(QEvent::TabletPress, app.centre(), 0.25);
        app.pen(QEvent::TabletMove, app.centre(), 0.5);
        app.pen(QEvent::TabletMove, app.centre(), 0.75);
        app.pen(QEvent::TabletRelease, app.centre(), 0);
        QCOMPARE(tool.inputs.size(), 2);
        QVERIFY(tool.inputs.back().fromTablet);
        VERIFY_NEAR(glm::dot(tool.inputs.back().ray.direction, app.studio().view().camera().axes()[2]), -1, 1e-4);
        QCOMPARE(app.scene().look.number("light.ambient"), 0.75);
        QCOMPARE(app.document().history().count(), 1);

        app.press(app.centre());
        app.move(app.centre() + QPoint(5, 0));
        QCOMPARE(app.scene().look.number("light.ambient"), 1.0);
        app.key(Qt::Key_Q);
        QCOMPARE(app.studio().tools().active(), &tool);
        app.key(Qt::Key_Escape);
        app.release(app.centre());
        QCOMPARE(app.scene().look.number("light.ambient"), 0.75);
        QCOMPARE(app.document().history().count(), 1);
    }

    void aTaskShowsProgressAndCanBeCancelled() {
        StudioFixture app;
        bool delivered = false;
        bool ended = false;
        app.studio().tasks().run({.title = "Endless", .ended = [&] { ended = true; }}, [&](const Progress& progress) {
            for (int step = 0; step < 6000; ++step) {
                progress.report(0.5F);
                QThread::msleep(5);
            }
            return [&] { delivered = true; };
        });
        auto& indicator = app.find<QWidget>("taskIndicator");
        const auto* bar = indicator.findChild<QProgressBar*>();
        QTRY_VERIFY(indicator.isVisible() && bar->value() * 2 == bar->maximum());
        QTest::mouseClick(indicator.findChild<QToolButton*>(), Qt::LeftButton);
        QVERIFY(app.settle());
        QVERIFY(ended && !delivered && !indicator.isVisible());
    }

    void aResultWaitsForTheGestureAndAFailureIsPlainText() {
        StudioFixture app;
        bool delivered = false;
        app.document().beginGesture("Drag");
        app.studio().tasks().run({"Quick"}, [&](const Progress&) { return [&] { delivered = true; }; });
        QTest::qWait(150);
        QVERIFY(!delivered);
        app.document().endGesture();
        QTRY_VERIFY(delivered);

        app.studio().tasks().run({"Failing", "Could not"},
                                 [](const Progress&) -> TaskRunner::Result { throw Error("<b>x</b>.glb", "bad."); });
        QVERIFY(app.settle());
        for (const QLabel* label : app.find<QMessageBox>().findChildren<QLabel*>()) {
            QCOMPARE(label->textFormat(), Qt::PlainText);
        }
        QCOMPARE(app.takeError(), "Could not\n<b>x</b>.glb: bad.");
    }

    void thumbnailsAreDrawnBesideTheViewport() {
        StudioFixture app(test::sceneOf(test::sphereMesh(16)));
        const QImage before = app.picture();
        Scene black = app.scene();
        black.materials["Material"].set("material.tone", 0.0).set("material.shading", 0.0);
        QImage thumbnail;
        app.studio().thumbnails().request(this, "ball", black,
                                          {.camera = app.studio().view().camera(), .size = {96, 96}},
                                          [&](const QImage& picture) { thumbnail = picture; });
        QVERIFY(app.settle());
        QCOMPARE(thumbnail.size(), QSize(96, 96));
        QVERIFY(grayAt(thumbnail, {48, 48}) < 10 && grayAt(thumbnail, {1, 1}) > 245);
        app.viewport().restartGraphics();
        QCOMPARE(app.picture(), before);
    }

    void theWipeShowsTwoScenesAndMovesWithoutDrawing() {
        Scene scene = test::sceneOf(test::sphereMesh(16));
        scene.materials["Material"].set("material.tone", 1.0).set("material.shading", 0.0);
        StudioFixture app(scene);
        Scene black = app.scene();
        black.materials["Material"].set("material.tone", 0.0);
        app.viewport().setComparison(Comparison{black});
        const QPoint left = app.centre() - QPoint(40, 0);
        const QPoint right = app.centre() + QPoint(40, 0);
        QVERIFY(grayAt(app.picture(), left) < 10 && grayAt(app.picture(), right) > 245);

        const int draws = app.viewport().statistics().draws;
        app.drag(app.centre(), app.centre() + QPoint(80, 0));
        QVERIFY(grayAt(app.picture(), right) < 10);
        QCOMPARE(app.viewport().statistics().draws, draws);
        app.viewport().setComparison(std::nullopt);
        QVERIFY(grayAt(app.picture(), left) > 245);
    }

    void theLastDropHandlerThatAcceptsGetsTheDrop() {
        StudioFixture app;
        QPointF droppedAt;
        app.viewport().addDropHandler(
            {[](const QMimeData& data) { return data.hasFormat("test/thing"); },
             [&](const QMimeData&, const PointerInput& input) { droppedAt = input.position; }});
        QMimeData data;
        data.setText("words");
        QVERIFY(!app.drop(data, {10, 20}));
        data.setData("test/thing", "1");
        QVERIFY(app.drop(data, {10, 20}));
        QCOMPARE(droppedAt, QPointF(10, 20));
    }

    void aSecondViewportHasItsOwnView() {
        StudioFixture app(test::sceneOf(test::sphereMesh(16)));
        ViewState view;
        view.setCamera(app.studio().view().camera());
        view.setPass(Pass::Normal);
        Viewport second(app.document(), view);
        second.resize(320, 240);
        second.show();
        QTRY_VERIFY(second.statistics().draws > 0 && second.isSettled());
        QVERIFY(!second.picture().allGray());
        QVERIFY(app.picture().allGray());
    }
};

BURIN_TEST(FrameworkTest)
#include "framework_test.moc"
