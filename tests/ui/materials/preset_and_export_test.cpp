#include "core/base/file_io.h"
#include "core/library/presets.h"
#include "tests/support/picture.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"
#include "ui/gallery/gallery.h"

#include <QStackedWidget>
#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

class PresetAndExportTest : public QObject {
    Q_OBJECT

    /// Goes through the dialog, typing the numbers into the target's page.
    static void exportAs(StudioFixture& app, const QString& target, const std::map<QString, QString>& numbers,
                         const QString& path) {
        app.onNextDialog([&](QDialog& dialog) {
            auto* list = dialog.findChild<QListWidget*>("exportTargets");
            list->setCurrentItem(list->findItems(target, Qt::MatchExactly).first());
            for (const auto& [key, text] : numbers) {
                const QWidget* page = dialog.findChild<QStackedWidget*>()->currentWidget();
                StudioFixture::type(*page->findChild<ParamEditor*>(key)->findChild<ScrubField*>(), text);
            }
            dialog.accept();
        });
        app.answerWithPath(path);
        app.trigger("file.export");
        app.settle();
    }

private slots:
    void aPresetIsAppliedInPartAndUndone() {
        Scene scene = sceneOf(sphereMesh());
        scene.materials.at("Material").set("material.tone", 0.4);
        StudioFixture app(scene);
        app.window().showDock("presets");
        auto& gallery = dynamic_cast<Gallery&>(app.find<QListWidget>("presetGallery"));
        QTRY_VERIFY(gallery.count() >= 5);
        gallery.setCurrentName("woodcut");
        StudioFixture::buttonOf(*gallery.parentWidget(), "Ink and paper").click();
        app.answerWithButton("Apply");
        app.find<QAbstractButton>("applyPreset").click();

        const Material& material = materialOf(app.scene(), app.scene().nodes.begin()->second, 0);
        QCOMPARE(material.text("material.style"), "woodcut");
        QCOMPARE(material.number("material.tone"), 0.4);
        QCOMPARE(app.scene().look.number("outline.width"), 7.0);
        QCOMPARE(app.scene().look.vector("paper.color"), dvec3(1));
        app.trigger("edit.undo");
        QVERIFY(app.scene().materials == scene.materials && app.scene().look == scene.look);
    }

    void theDialogWritesEachKindOfFile() {
        const QTemporaryDir folder;
        Scene scene = sceneOf(sphereMesh(24));
        scene.look.set("outline.width", 9.0);
        StudioFixture app(scene);
        const std::map<QString, QString> small{{"width", "320"}, {"height", "240"}};

        exportAs(app, "Picture", small, folder.filePath("a.png"));
        QCOMPARE(QImage(folder.filePath("a.png")).size(), QSize(320, 240));
        QVERIFY(inkShare(QImage(folder.filePath("a.png"))) > 0.02);
        exportAs(app, "Vector", small, folder.filePath("a.svg"));
        VERIFY_CONTAINS(readFile(folder.filePath("a.svg")), "<path");
        exportAs(app, "Vector", small, folder.filePath("a.pdf"));
        QVERIFY(readFile(folder.filePath("a.pdf")).startsWith("%PDF"));
        exportAs(app, "Pen plotter", small, folder.filePath("plot.svg"));
        VERIFY_CONTAINS(readFile(folder.filePath("plot.svg")), "297mm");
        exportAs(app, "Animation", {{"width", "64"}, {"height", "64"}, {"fps", "3"}, {"turn", "1"}},
                 folder.filePath("turn.png"));
        QCOMPARE(QDir(folder.path()).entryList({"turn*"}),
                 (QStringList{"turn-0000.png", "turn-0001.png", "turn-0002.png"}));
        exportAs(app, "Preset", {}, folder.filePath("bold.burinlook"));
        QCOMPARE(loadPreset(folder.filePath("bold.burinlook")).look.number("outline.width"), 9.0);
        exportAs(app, "Godot", {}, folder.path());
        QVERIFY(QFile::exists(folder.filePath("untitled-godot/project.godot")));
        exportAs(app, "Godot", {}, folder.filePath("untitled-godot"));
        QVERIFY(!QFile::exists(folder.filePath("untitled-godot/untitled-godot")));
        QCOMPARE(app.takeError(), "");
    }
};

BURIN_TEST(PresetAndExportTest)
#include "preset_and_export_test.moc"
