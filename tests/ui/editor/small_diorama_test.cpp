#include "core/editing/placement.h"
#include "tests/support/picture.h"
#include "tests/support/same_scene.h"
#include "tests/ui/studio_fixture.h"
#include "ui/presentation/presentation.h"

#include <QListWidget>

using namespace burin;
using test::StudioFixture;

class SmallDioramaTest : public QObject {
    Q_OBJECT

    static Bounds boundsOfSelection(StudioFixture& app) {
        return boundsOfNodes(app.scene(), app.studio().pose(), app.studio().selection().nodes());
    }

    static void build(StudioFixture& app) {
        app.trigger("add.cylinder");
        StudioFixture::type(app.control<ScrubField>("prop.radius"), "0.9");
        StudioFixture::type(app.control<ScrubField>("prop.rounding"), "0.06");
        VERIFY_NEAR(boundsOfSelection(app).size().x, 1.8, 0.01);
        app.trigger("add.kit.bass-drum");
        VERIFY_NEAR(boundsOfSelection(app).min.y, 0.5, 1e-3);
        StudioFixture::type(app.find<ScrubField>("object.position.y"), "2");
        app.key(Qt::Key_End);
        QVERIFY(app.settle());
        VERIFY_NEAR(boundsOfSelection(app).min.y, 0.5, 1e-3);

        app.key(Qt::Key_0);
        app.key(Qt::Key_F, Qt::ShiftModifier);
        app.trigger("views.add");
        app.key(Qt::Key_F);
        app.trigger("views.add");
        StudioFixture::type(app.control<ScrubField>("views.yawLimit"), "10");
        app.find<QListWidget>("viewList").item(1)->setText("Drum");
        QCOMPARE(app.scene().views.at(1).name, "Drum");

        app.trigger("views.add");
        app.trigger("views.earlier");
        QCOMPARE(app.scene().views.at(2).name, "Drum");
        const size_t nodes = app.scene().nodes.size();
        QTest::keyClick(&app.find<QListWidget>("viewList"), Qt::Key_Delete);
        QVERIFY(app.scene().views.size() == 2 && app.scene().nodes.size() == nodes);
    }

    static void dragIn(Viewport& viewport, Qt::MouseButton button, QPoint offset) {
        const QPoint from = viewport.rect().center();
        StudioFixture::sendMouse(viewport, QEvent::MouseButtonPress, from, button, button);
        StudioFixture::sendMouse(viewport, QEvent::MouseMove, from + offset, Qt::NoButton, button);
        StudioFixture::sendMouse(viewport, QEvent::MouseButtonRelease, from + offset, button, Qt::NoButton);
    }

    static void present(StudioFixture& app) {
        app.key(Qt::Key_F5);
        const QPointer<Presentation> shown = &app.find<Presentation>();
        QVERIFY(shown->isFullScreen());
        shown->showNormal();
        shown->resize(480, 270);
        Tour& tour = shown->tour();
        Viewport& viewport = shown->viewport();
        const std::vector<View>& views = app.scene().views;
        dragIn(viewport, Qt::LeftButton, {-200, 0});
        QCOMPARE(viewport.projection().camera.yaw, views[0].camera.yaw);

        dragIn(viewport, Qt::LeftButton, {});
        QVERIFY(tour.isGliding());
        QTRY_VERIFY_WITH_TIMEOUT(!tour.isGliding(), 60'000);
        QVERIFY(viewport.projection().camera.target == views[1].camera.target);
        QVERIFY(test::inkShare(viewport.picture()) > 0.02);
        QVERIFY(app.scene().clips.empty() || viewport.frame().moment.seconds > 0);
        dragIn(viewport, Qt::LeftButton, {-200, 0});
        QCOMPARE(viewport.projection().camera.yaw, views[1].camera.yaw + 10);
        dragIn(viewport, Qt::RightButton, {100, 0});
        QVERIFY(shown->scene().look != app.scene().look);

        QTest::keyClick(&viewport, Qt::Key_Right);
        QCOMPARE(tour.current(), 0);
        QTest::keyClick(&viewport, Qt::Key_Left);
        QCOMPARE(tour.current(), 1);
        QTest::keyClick(&viewport, Qt::Key_Escape);
        QVERIFY(tour.current() == 0 && shown->isVisible());
        QTest::keyClick(&viewport, Qt::Key_Escape);
        QTRY_VERIFY(shown.isNull());
    }

private slots:
    void isBuiltPresentedSavedAndReopened() {
        StudioFixture app;
        build(app);
        QVERIFY(!QTest::currentTestFailed());
        const Scene built = app.scene();
        present(app);
        QVERIFY(app.scene() == built);

        const QTemporaryDir folder;
        app.answerWithPath(folder.filePath("drum.burin"));
        app.trigger("file.save");
        QVERIFY(app.settle());
        app.trigger("file.new");
        QVERIFY(app.settle() && app.scene().nodes.empty());
        QVERIFY(app.open(folder.filePath("drum.burin")));
        QVERIFY(test::isSameScene(built, app.scene()));
        QCOMPARE(app.find<QListWidget>("viewList").count(), 2);
    }
};

BURIN_TEST(SmallDioramaTest)
#include "small_diorama_test.moc"
