#include "core/strokes/pictures.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

using namespace burin;
using namespace burin::test;

class StrokeCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString savedGray(const QString& name, int gray) {
        QImage picture(40, 40, QImage::Format_RGB32);
        picture.fill(qRgb(gray, gray, gray));
        picture.save(m_folder.filePath(name));
        return m_folder.filePath(name);
    }

private slots:
    void aDroppedPictureStandsInTheSceneOrOpens() {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(savedGray("owl.png", 90))});
        StudioFixture app(sceneOf(sphereMesh()));
        const QImage before = app.picture();
        QVERIFY(app.drop(data, app.centre()));
        QVERIFY(app.picture() != before);
        QVERIFY(app.scene().materials.at("owl").image("material.drawing"));
        QCOMPARE(app.studio().selection().material(), "owl");
        app.document().history().undo();
        QCOMPARE(objectsOf(app.scene()).size(), size_t(1));

        app.answerWithPath(m_folder.filePath("owl.png"));
        app.trigger("add.drawing");
        QVERIFY(app.settle());
        QCOMPARE(objectsOf(app.scene()).size(), size_t(2));

        app.document().reset({});
        QVERIFY(app.drop(data, app.centre()) && app.settle());
        QVERIFY(isPictureScene(app.scene()));
    }

    void tonesAreLoadedAndSaved() {
        StudioFixture app(sceneOf(planeMesh()));
        QVERIFY(!app.find<QAction>("material.saveTones").isEnabled());
        app.answerWithPath('"' + savedGray("dark.png", 50) + "\" \"" + savedGray("light.png", 200) + '"');
        app.trigger("material.loadTones");
        QVERIFY(app.settle());
        QCOMPARE(app.scene().materials.begin()->second.text("material.style"), "tam");

        app.answerWithPath(m_folder.filePath("strip.png"));
        app.trigger("material.saveTones");
        QVERIFY(app.settle());
        const QImage strip(m_folder.filePath("strip.png"));
        QCOMPARE(strip.size(), QSize(80, 40));
        QCOMPARE(qGray(strip.pixel(10, 10)), 200);
    }
};

BURIN_TEST(StrokeCommandsTest)
#include "stroke_commands_test.moc"
