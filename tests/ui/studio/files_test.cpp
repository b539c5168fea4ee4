#include "core/base/file_io.h"
#include "core/files/scene_file.h"
#include "core/import/import_model.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

#include <QMenu>
#include <QUndoView>

using namespace burin;
using test::StudioFixture;

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString writeWedge(const QString& name, int height = 1) {
        QString path = m_folder.filePath(name);
        writeFile(path, "v 0 0 0\nv 1 0 0\nv 0 " + QByteArray::number(height) +
                            " 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
        return path;
    }
    static Scene ball() { return test::sceneOf(test::sphereMesh(16)); }
    static void setWidth(StudioFixture& app, double width) {
        app.document().edit("Width", [width](Scene& scene) { scene.look.set("outline.width", width); });
    }
    static double savedWidth(const QString& path) {
        Warnings warnings;
        return loadScene(path, {}, warnings).look.number("outline.width");
    }

private slots:
    void modelsOpenByMenuDropAndRecentList() {
        StudioFixture app;
        app.answerWithPath(writeWedge("a & b.obj"));
        app.trigger("file.open");
        QVERIFY(app.settle());
        QCOMPARE(triangleCount(app.scene()), 4);
        VERIFY_CONTAINS(app.window().windowTitle(), "a & b.obj");

        app.trigger("file.new");
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(writeWedge("клин #2.OBJ"))});
        QVERIFY(app.drop(data, app.centre()) && app.settle());
        VERIFY_CONTAINS(app.window().windowTitle(), "клин #2.OBJ");

        QMenu* recent = app.studio().actions().menu("File/Open Recent");
        emit recent->aboutToShow();
        QCOMPARE(recent->actions().at(1)->text(), "a && b.obj");
        recent->actions().at(1)->trigger();
        QVERIFY(app.settle());
        VERIFY_CONTAINS(app.window().windowTitle(), "a & b.obj");
    }

    void aBadFileLeavesTheSceneAndItsHistory() {
        StudioFixture app(ball());
        setWidth(app, 9);
        const Scene before = app.scene();
        writeFile(m_folder.filePath("cut.glb"), "glTF\x02");
        writeFile(m_folder.filePath("cut.burin"), "{\"version\": 1, ");
        for (const QString name : {"cut.glb", "cut.burin", "absent.obj"}) {
            app.answerWithButton("Don't Save");
            QVERIFY(app.open(m_folder.filePath(name)));
            VERIFY_CONTAINS(app.takeError(), m_folder.filePath(name));
            QVERIFY(app.scene() == before && app.document().isModified());
        }
    }

    void aSavedSceneReopensAsTheSamePicture() {
        StudioFixture app(ball());
        setWidth(app, 9);
        app.drag(app.centre(), app.centre() + QPoint(60, 30), Qt::MiddleButton);
        QVERIFY(app.window().isWindowModified());
        const QImage before = app.picture();
        app.answerWithPath(m_folder.filePath("ball v1.2"));
        app.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(app.settle());
        const QString path = m_folder.filePath("ball v1.2.burin");
        QCOMPARE(app.document().path(), path);
        QVERIFY(!app.window().isWindowModified());

        app.trigger("file.new");
        QVERIFY(app.scene().nodes.empty());
        QVERIFY(app.open(path));
        QCOMPARE(app.picture(), before);

        app.trigger("file.save");
        setWidth(app, 4);
        QVERIFY(app.settle());
        QCOMPARE(savedWidth(path), 9.0);
        QVERIFY(app.window().isWindowModified());
    }

    void closingAsksAndAFailedSaveKeepsTheWindow() {
        StudioFixture app(ball());
        setWidth(app, 9);
        app.answerWithButton("Cancel");
        QVERIFY(!app.window().close());

        const QString newer = m_folder.filePath("newer.burin");
        const QByteArray bytes = R"({"format": "burin scene", "version": 999})";
        writeFile(newer, bytes);
        app.answerWithButton("Save");
        app.answerWithPath(newer);
        QVERIFY(!app.window().close());
        VERIFY_CONTAINS(app.takeError(), "does not overwrite");
        QCOMPARE(readFile(newer), bytes);

        app.answerWithButton("Save");
        app.answerWithPath(m_folder.filePath("kept.burin"));
        QVERIFY(app.window().close());
        QCOMPARE(savedWidth(m_folder.filePath("kept.burin")), 9.0);
    }

    void theHistoryPanelGoesBack() {
        StudioFixture app(ball());
        setWidth(app, 9);
        setWidth(app, 10);
        app.key(Qt::Key_H, Qt::ControlModifier);
        auto& list = app.find<QUndoView>();
        QTRY_VERIFY(list.isVisible());
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(list.model()->index(1, 0)).center());
        QCOMPARE(app.scene().look.number("outline.width"), 9.0);
    }

    void reloadingFollowsAMovedModelAndCanBeUndone() {
        StudioFixture app;
        const QString path = writeWedge("first.obj");
        QVERIFY(app.open(path));
        StudioFixture::type(app.control<ScrubField>("material.tone"), "0.5");
        const auto height = [&] { return shownBounds(app.scene(), app.studio().pose()).size().y; };
        QFile::remove(path);
        app.answerWithButton("Find It…");
        app.answerWithPath(writeWedge("second.obj", 2));
        app.trigger("file.reload");
        QVERIFY(app.settle());
        QCOMPARE(height(), 2.0);
        QCOMPARE(app.control<ScrubField>("material.tone").value(), 0.5);
        app.trigger("edit.undo");
        QCOMPARE(height(), 1.0);
    }

    void theMeshIsExportedInTheChosenAxes() {
        StudioFixture app(test::sceneOf(test::sphereMesh(16), {0, 1, 0}));
        app.onNextDialog([](QDialog& dialog) {
            StudioFixture::choose(*dialog.findChild<QComboBox*>("meshAxes"), "Blender (Z up)");
            dialog.accept();
        });
        app.answerWithPath(m_folder.filePath("baked"));
        app.trigger("file.exportMesh");
        QVERIFY(app.settle());
        Warnings warnings;
        const Scene exported = importModel(m_folder.filePath("baked.glb"), {}, warnings);
        const vec3 color = exported.meshes.begin()->second.mesh->colors.at(0);
        VERIFY_NEAR(glm::distance(color, vec3(0.5F, 0.5F, 1)), 0, 1e-5);
    }

    void thePictureIsTheViewWithoutItsOverlays() {
        StudioFixture app(ball());
        app.click(app.centre());
        QVERIFY(!app.picture().allGray());
        app.answerWithPath(m_folder.filePath("view"));
        app.trigger("file.savePicture");
        QVERIFY(app.settle());
        const QImage picture(m_folder.filePath("view.png"));
        QCOMPARE(picture.height(), 1080);
        VERIFY_NEAR(picture.width() / 1080.0, app.viewport().aspect(), 0.002);
        QVERIFY(picture.allGray() && picture.createHeuristicMask().pixelIndex(picture.rect().center()) == 1);
        VERIFY_CONTAINS(app.toasts(), "view.png");
    }
};

BURIN_TEST(FilesTest)
#include "files_test.moc"
