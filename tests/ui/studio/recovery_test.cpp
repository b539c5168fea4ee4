#include "core/files/data_folder.h"
#include "core/files/recovery.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

using namespace burin;
using test::StudioFixture;

class RecoveryTest : public QObject {
    Q_OBJECT

    static QStringList autosaves() { return QDir(dataFolder("autosave")).entryList({"*.burin"}); }
    static StudioFixture eagerStudio(const Scene& scene = {}) {
        QSettings().setValue("autosave/seconds", 0.02);
        return StudioFixture(scene, {800, 500}, StudioFixture::Settings::Kept);
    }
    static void setWidth(StudioFixture& app, double width) {
        app.document().edit("Width", [width](Scene& scene) { scene.look.set("outline.width", width); });
    }

    /// Leaves what a crash does: the autosave of an untitled scene, with no living owner.
    static void crashWithWidth(double width) {
        StudioFixture app = eagerStudio(test::sceneOf(test::sphereMesh(16)));
        setWidth(app, width);
        QTRY_COMPARE(autosaves().size(), 1);
        QVERIFY(app.settle() && recoverableScenes().empty());
        const QDir folder(dataFolder("autosave"));
        QVERIFY(QFile::copy(folder.filePath(autosaves().first()), folder.filePath("crashed.burin")));
    }

private slots:
    void autosaveWaitsForTheGestureAndGoesWithTheChanges() {
        StudioFixture app = eagerStudio(test::sceneOf(test::sphereMesh(16)));
        setWidth(app, 5);
        app.document().beginGesture("Stroke");
        setWidth(app, 6);
        QTest::qWait(300);
        QVERIFY(autosaves().isEmpty());
        app.document().endGesture();
        QTRY_COMPARE(autosaves().size(), 1);
        app.document().history().setIndex(0);
        QTRY_VERIFY(autosaves().isEmpty());
    }

    void theNextStartOffersWhatACrashLeft() {
        crashWithWidth(11);
        StudioFixture app = eagerStudio();
        app.answerWithButton("Later");
        app.studio().start({});
        QTRY_VERIFY(!app.hasUnusedAnswers());
        QCOMPARE(recoverableScenes().size(), 1);

        app.answerWithButton("Recover");
        app.trigger("file.recover");
        QVERIFY(app.settle());
        QCOMPARE(app.scene().look.number("outline.width"), 11.0);
        QVERIFY(app.document().isModified() && app.document().path().isEmpty());
        QVERIFY(recoverableScenes().empty());
        QCOMPARE(autosaves().size(), 1);
    }

    void recoveryWinsOverTheSampleThatIsOpening() {
        crashWithWidth(12);
        StudioFixture app = eagerStudio();
        app.answerWithButton("Recover");
        app.studio().start("sample:arm");
        QTRY_VERIFY(!app.hasUnusedAnswers());
        QVERIFY(app.settle());
        QCOMPARE(app.scene().look.number("outline.width"), 12.0);
    }

    void discardingRemovesIt() {
        crashWithWidth(13);
        StudioFixture app = eagerStudio();
        app.answerWithButton("Discard");
        app.studio().start({});
        QTRY_VERIFY(autosaves().isEmpty());
    }
};

BURIN_TEST(RecoveryTest)
#include "recovery_test.moc"
