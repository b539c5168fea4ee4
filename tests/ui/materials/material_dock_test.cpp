#include "core/base/file_io.h"
#include "core/library/material_library.h"
#include "tests/support/picture.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"
#include "ui/gallery/gallery.h"
#include "ui/materials/material_drop.h"

#include <QInputDialog>
#include <QTabBar>
#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

class MaterialDockTest : public QObject {
    Q_OBJECT

    static Gallery& galleryOf(StudioFixture& app) {
        return dynamic_cast<Gallery&>(app.find<QListWidget>("materialGallery"));
    }

    static void answerName(StudioFixture& app, const QString& name) {
        app.onNextDialog([name](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue(name);
            dialog.accept();
        });
    }

    static QStringList personalNames() {
        Warnings warnings;
        const MaterialLibrary library = MaterialLibrary::load(warnings);
        QStringList names;
        for (const LibraryMaterial& entry : library.entries()) {
            if (!entry.builtIn) {
                names << entry.name;
            }
        }
        return names;
    }

private slots:
    void searchShowsLiveThumbnails() {
        StudioFixture app(sceneOf(sphereMesh()));
        Gallery& gallery = galleryOf(app);
        QVERIFY(gallery.count() >= 16);
        QTest::keyClicks(&app.find<QLineEdit>("materialSearch"), "solid INK");
        QVERIFY(gallery.findItems("white", Qt::MatchExactly).first()->isHidden());
        QVERIFY(!gallery.findItems("black", Qt::MatchExactly).first()->isHidden());

        app.find<QLineEdit>("materialSearch").clear();
        app.find<QTabBar>("materialShelves").setCurrentIndex(1);
        const auto swatchInk = [&] {
            gallery.viewport()->grab();
            app.settle();
            const QPoint middle = gallery.visualItemRect(gallery.item(0)).center() - QPoint(0, 10);
            return inkShare(gallery.viewport()->grab().toImage(), {middle - QPoint(15, 15), QSize(30, 30)});
        };
        QVERIFY(swatchInk() < 0.3);
        StudioFixture::type(app.control<ScrubField>("material.tone"), "0,1");
        QVERIFY(swatchInk() > 0.8);
    }

    void aDropChangesThePartUnderThePointer() {
        Mesh mesh = planeMesh(2);
        mesh.parts = {{0, 4}, {4, 4}};
        StudioFixture app(sceneOf(mesh));
        const std::unique_ptr<QMimeData> data(materialDragData(loadMaterial("black")));
        const auto materials = [&] { return app.scene().nodes.begin()->second.materials; };

        QVERIFY(app.drop(*data, app.pixelOf({0, 0.5, 0})));
        QCOMPARE(materials(), (std::vector<QString>{"Material", "black"}));
        QVERIFY(inkShare(app.picture(), {app.pixelOf({0, 0.5, 0}), QSize(30, 30)}) > 0.8);
        app.trigger("edit.undo");
        QCOMPARE(materials(), (std::vector<QString>{"Material", "Material"}));
    }

    void theInspectorFollowsAnAssignmentThroughUndoAndRedo() {
        StudioFixture app(sceneOf(sphereMesh(16)));
        galleryOf(app).setCurrentName("gray");
        app.trigger("material.assign");
        app.trigger("edit.undo");
        QCOMPARE(app.studio().selection().material(), "Material");
        app.trigger("edit.redo");
        QCOMPARE(app.studio().selection().material(), "gray");
    }

    void thePersonalLibraryIsManagedFromTheDock() {
        const QTemporaryDir folder;
        StudioFixture app(sceneOf(sphereMesh()));
        StudioFixture::type(app.control<ScrubField>("material.spacing"), "11");
        answerName(app, "../<b>mine</b>");
        app.trigger("material.keep");
        QCOMPARE(loadMaterial("../<b>mine</b>").material.number("material.spacing"), 11.0);

        answerName(app, "fine");
        app.trigger("material.rename");
        app.trigger("material.duplicate");
        QCOMPARE(personalNames(), (QStringList{"fine", "fine 2"}));

        app.answerWithPath(folder.filePath("out.burinmat"));
        app.trigger("material.export");
        app.answerWithButton("Delete");
        app.trigger("material.delete");
        QCOMPARE(personalNames(), QStringList{"fine"});
        app.answerWithPath(folder.filePath("out.burinmat"));
        app.trigger("material.import");
        QCOMPARE(personalNames(), (QStringList{"fine", "fine 2"}));

        writeFile(folder.filePath("bad.burinmat"), "{\n\"format\" 3}");
        app.answerWithPath(folder.filePath("bad.burinmat"));
        app.trigger("material.import");
        VERIFY_CONTAINS(app.takeError(), "line 2");

        galleryOf(app).setCurrentName("gray");
        QVERIFY(!app.find<QAction>("material.delete").isEnabled());
    }

    void aSceneMaterialInUseCanBeRenamedAndDeleted() {
        Scene scene = sceneOf(sphereMesh());
        scene.materials.at("Material").set("material.tone", 0.3);
        StudioFixture app(scene);
        const auto used = [&] { return app.scene().nodes.begin()->second.materials.at(0); };
        app.find<QTabBar>("materialShelves").setCurrentIndex(1);
        answerName(app, "Coal");
        app.trigger("material.rename");
        QCOMPARE(used(), "Coal");
        app.trigger("material.delete");
        QCOMPARE(used(), "white");
        QCOMPARE(app.scene().materials.size(), 1U);
        app.document().history().setIndex(0);
        QVERIFY(app.scene().materials == scene.materials);
    }

    void theStripRunsFromPaperToInk() {
        StudioFixture app(sceneOf(sphereMesh()));
        const QImage strip = app.find<QWidget>("toneStrip").grab().toImage();
        for (const double share : {0.1, 0.5, 0.9}) {
            const int x = 10 + int(share * (strip.width() - 20));
            VERIFY_NEAR(inkShare(strip, {x - 15, 2, 30, 46}), share, 0.06);
        }
    }

    void theWipeShowsTheEarlierLookUntilItIsRestored() {
        StudioFixture app(sceneOf(sphereMesh()));
        const Scene before = app.scene();
        app.trigger("material.compare");
        StudioFixture::type(app.control<ScrubField>("material.tone"), "0");
        QVERIFY(inkShare(app.picture(), {app.centre() + QPoint(-70, -60), QSize(40, 40)}) < 0.2);
        QVERIFY(inkShare(app.picture(), {app.centre() + QPoint(30, -60), QSize(40, 40)}) > 0.9);
        app.trigger("material.compareRevert");
        QVERIFY(app.scene().materials == before.materials);
        QVERIFY(!app.viewport().isComparing());
    }
};

BURIN_TEST(MaterialDockTest)
#include "material_dock_test.moc"
