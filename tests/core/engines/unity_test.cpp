#include "core/base/file_io.h"
#include "core/export/engines/engine_scene.h"
#include "core/export/engines/export_engine.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace burin::test {

class UnityPackageTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString text(const QString& path) const { return readFile(m_folder.filePath(path)); }

    static QStringList matches(const QString& pattern, const QString& subject) {
        QStringList found;
        for (auto all = QRegularExpression(pattern).globalMatch(subject); all.hasNext();) {
            found << all.next().captured(1);
        }
        return found;
    }

    /// What glslang has against one entry point.
    QString faultsOf(const QString& source, const QString& stage, const QString& entry) const {
        writeFile(m_folder.filePath("whole.hlsl"), source.toUtf8());
        QProcess compiler;
        compiler.setWorkingDirectory(m_folder.path());
        compiler.start("glslangValidator", {"-D", "-V", "-Od", "-S", stage, "-e", entry, "whole.hlsl"});
        compiler.waitForFinished(-1);
        // It exits with 0 when the entry point is missing, and only warns when it cuts a vector short.
        const QString output = QString(compiler.readAll()).remove("whole.hlsl").trimmed();
        return compiler.exitCode() == 0 ? output : "failed: " + output;
    }

private slots:
    void initTestCase() {
        Scene scene = sceneOf(sphereMesh(12));
        scene.materials["Material"].set("material.style", QString("cross")).set("material.tone", 0.375);
        scene.materials["Material"].set("material.pattern", QString("gingham")).set("material.reverse", true);
        scene.look.set("outline.width", 7.5).set("ink.color", dvec3(0.25, 0.5, 0));
        Warnings warnings;
        exportToEngine(scene, Engine::Unity, m_folder.path(), {}, warnings);
    }

    void everyPassCompiles() {
        if (QStandardPaths::findExecutable("glslangValidator").isEmpty()) {
            QSKIP("glslang is absent.");
        }
        for (const QString& name : engineStyles() + QStringList{"outline"}) {
            const QString shader = text("Shaders/" + name + ".shader");
            QString source = readFile(sourcePath("tests/core/engines/urp_stand_in.hlsl"));
            for (const QString& include : matches(R"re(#include "([\w.]+)")re", shader)) {
                source += text("Shaders/" + include);
            }
            // Only the first pass differs between styles.
            const bool whole = name == u"contour" || name == u"outline";
            for (const QString stage : {"vertex", "fragment"}) {
                QStringList entries = matches("#pragma " + stage + R"( (\w+))", shader);
                entries.removeDuplicates();
                QVERIFY(!entries.isEmpty());
                for (const QString& entry : whole ? entries : entries.first(1)) {
                    QCOMPARE(faultsOf(source, stage.left(4), entry), "");
                }
            }
            QVERIFY(!whole || !faultsOf(source, "frag", "Missing").isEmpty());
        }
    }

    void namesWhatItLacks() {
        Scene scene = sceneOf(planeMesh());
        scene.look.set("outline.detector", QString("laplacian")).set("light.followCamera", true);
        Warnings warnings;
        exportToEngine(scene, Engine::Unity, m_folder.filePath("lacking"), {}, warnings);
        VERIFY_CONTAINS(warnings.value(0), "Laplacian");
        VERIFY_CONTAINS(warnings.value(1), "follow the camera");
    }

    void hatchShaderHasThePassesThatUrpNeeds() {
        QCOMPARE(matches(R"re("LightMode" = "(\w+)")re", text("Shaders/cross.shader")),
                 (QStringList{"UniversalForwardOnly", "ShadowCaster", "DepthOnly", "DepthNormalsOnly", "BurinParts"}));
    }

    void materialsHoldTheirValuesAndFindTheirShader() {
        const QByteArray material = readFile(m_folder.filePath("Materials/0_material.mat"));
        QCOMPARE(matches(R"(guid: (\w{32}))", material), matches(R"(guid: (\w+))", text("Shaders/cross.shader.meta")));
        VERIFY_CONTAINS(material, "- material_tone: 0.375\n");
        VERIFY_CONTAINS(material, "- material_pattern: 2.0\n");
        VERIFY_CONTAINS(material, "- material_reverse: 1.0\n");
        VERIFY_CONTAINS(material, "- ink_color: {r: 0.25, g: 0.5, b: 0.0, a: 1}");
        VERIFY_CONTAINS(text("Materials/outline.mat"), "- outline_width: 7.5\n");
    }
};

BURIN_TEST(UnityPackageTest)

} // namespace burin::test

#include "unity_test.moc"
