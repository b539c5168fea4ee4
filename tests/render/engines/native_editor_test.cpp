#include "core/export/engines/export_engine.h"
#include "tests/render/easel.h"
#include "tests/render/engines/engine_tools.h"

namespace burin::test {
namespace {

int pixelsLike(const QImage& picture, QColor wanted) {
    int count = 0;
    for (int index = 0; index < picture.width() * picture.height(); ++index) {
        const QColor color = picture.pixelColor(index % picture.width(), index / picture.width());
        const glm::ivec3 gap(color.red() - wanted.red(), color.green() - wanted.green(), color.blue() - wanted.blue());
        count += glm::all(glm::lessThan(glm::abs(gap), glm::ivec3(60))) ? 1 : 0;
    }
    return count;
}

} // namespace

class GodotEditorTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(nativeEngines()); }

    void initTestCase() { REQUIRE_NATIVE_GODOT(); }

    void showsTheLookAndSavesNothingOfItsOwn() {
        QFETCH_GLOBAL(QString, engine);
        const QTemporaryDir folder;
        const QString project = folder.filePath("project");
        QVERIFY(QDir().mkpath(project + "/art") && QDir().mkpath(project + "/addons/shoot"));
        Warnings warnings;
        const Scene scene =
            with(sceneOf(sphereMesh(32)), {"outline.width=8", "material.spacing=14", "material.tone=0.7"});
        exportToEngine(scene, Engine::Godot, folder.filePath("out"), {}, warnings);
        QVERIFY(QDir(folder.path()).rename("out/burin", "project/art/ink"));
        // So that the outlines can be told from the hatching.
        const QString pen = project + "/art/ink/outlines.tres";
        writeFile(pen, readFile(pen).replace("ink_color = Color(0.0, 0.0, 0.0", "ink_color = Color(0.6, 0.0, 0.6"));
        copyTestFiles({"pictures.gd", "level.tscn"}, project);
        copyTestFiles({"editor.gd"}, project + "/addons/shoot");
        writeFile(project + "/addons/shoot/plugin.cfg",
                  "[plugin]\nname=\"Shoot\"\ndescription=\"\"\nauthor=\"\"\nversion=\"1\"\nscript=\"editor.gd\"\n");
        writeFile(project + "/project.godot",
                  "config_version=5\n[editor_plugins]\nenabled=PackedStringArray(\"res://addons/shoot/plugin.cfg\")\n");

        const QString godot = qEnvironmentVariable("BURIN_GODOT");
        QString failure = failureOf(godot, {"--path", "project", "--headless", "--import"}, folder.path());
        failure += failureOf(godot, {"--path", "project", "--editor", "--rendering-method", engine}, folder.path());
        const QImage viewport(folder.filePath("viewport.png"));
        keepPicture(QImage(folder.filePath("window.png")), "editor-" + engine);
        QVERIFY2(failure.isEmpty(), qPrintable(failure));
        QVERIFY(pixelsLike(viewport, QColor(153, 0, 153)) > 1000);
        QVERIFY(pixelsLike(viewport, Qt::black) > 2000);
        const QByteArray saved = readFile(project + "/level.tscn");
        QVERIFY2(saved.contains("uid://") && !saved.contains("ShaderMaterial"), saved);
    }
};

BURIN_TEST(GodotEditorTest)

} // namespace burin::test

#include "native_editor_test.moc"
