#include "core/base/file_io.h"
#include "core/export/engines/engine_sources.h"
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
        for (const QString& name : inkShaderNames() + QStringList{"outline", "lines", "glass"}) {
            const QString shader = text("Shaders/" + name + ".shader");
            // Between them, two styles take both sides of every condition.
            QString source = name == u"cross" ? "#define UNITY_COLORSPACE_GAMMA\n#define _GBUFFER_NORMALS_OCT\n"
                                                "#define _CASTING_PUNCTUAL_LIGHT_SHADOW\n#define LIGHTMAP_ON\n"
                                              : "#define UNITY_REVERSED_Z 1\n#define USE_CLUSTER_LIGHT_LOOP 1\n"
                                                "#define _LIGHT_LAYERS\n";
            source += readFile(sourcePath("tests/core/engines/urp_stand_in.hlsl"));
            for (const QString& include : matches(R"re(#include "([\w.]+)")re", shader)) {
                source += "#include \"Shaders/" + include + "\"\n";
            }
            // Only the first pass differs between styles.
            const bool whole = name == u"contour" || name == u"cross" || name == u"outline";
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

    void theScriptsCompile() {
        if (QStandardPaths::findExecutable("mcs").isEmpty()) {
            QSKIP("Mono's C# compiler is absent.");
        }
        for (const QStringList& own :
             {QStringList(), QStringList{"-define:UNITY_EDITOR", "Editor/BurinSceneMenu.cs"}}) {
            // It cannot see that JSON fills some fields.
            QProcess compiler;
            compiler.setProcessChannelMode(QProcess::MergedChannels);
            compiler.setWorkingDirectory(m_folder.path());
            compiler.start("mcs", own + QStringList{"-target:library", "-nowarn:649", "-out:burin.dll",
                                                    "Runtime/BurinOutlines.cs", "Runtime/BurinPart.cs",
                                                    sourcePath("tests/core/engines/unity_stand_in.cs")});
            QVERIFY(compiler.waitForFinished(-1));
            QCOMPARE(QString(compiler.readAll()), "");
            QCOMPARE(compiler.exitCode(), 0);
        }
    }

    void namesWhatItLacks() {
        Scene scene = sceneOf(planeMesh());
        scene.look.set("light.followCamera", true);
        Warnings warnings;
        exportToEngine(scene, Engine::Unity, m_folder.filePath("lacking"), {}, warnings);
        VERIFY_CONTAINS(warnings.value(0), "follow the camera");
    }

    void theSrpBatcherFindsEveryPropertyInOneBuffer() {
        for (const QString& name : inkShaderNames() + QStringList{"lines", "glass"}) {
            const QString buffer = text("Shaders/" + name + ".hlsl").section("CBUFFER_END", 0, 0);
            QCOMPARE(matches("(\\w+) \\(\".*\", (?:Float|Range|Vector|Color)", text("Shaders/" + name + ".shader")),
                     matches(R"(\n    \w+ (\w+);)", buffer));
        }
    }

    void twoPackagesShareNoNameAndKeepTheirOwn() {
        const QTemporaryDir project;
        const auto identitiesOf = [&](const QString& name) {
            Warnings warnings;
            exportToEngine(sceneOf(planeMesh()), Engine::Unity, project.filePath(name), {}, warnings);
            const QDir folder(project.filePath(name));
            QStringList found;
            for (const QString& path : exportedFiles(folder).filter(QRegularExpression(R"((?<!\.meta)$)"))) {
                found << matches(R"(guid: (\w{32}))", presentContents(folder, path + ".meta"))
                             .value(0, "none for " + path);
                const QString pattern = "^(?:Shader |\\{\\s*\"name\": )\"([^\"]+)\"";
                found << matches(pattern, presentContents(folder, path));
            }
            return found;
        };
        const QStringList first = identitiesOf("hero");
        QStringList both = first + identitiesOf("The Villain!");
        QCOMPARE(both.filter("none for"), QStringList());
        QCOMPARE(both.removeDuplicates(), 0);
        QVERIFY(QDir(project.path()).rename("hero", "moved"));
        writeFile(project.filePath("moved/scene.glb.meta"),
                  readFile(project.filePath("moved/scene.glb.meta")) + "mine");
        QCOMPARE(identitiesOf("moved"), first);
        QVERIFY(readFile(project.filePath("moved/scene.glb.meta")).endsWith("mine"));
    }

    void hatchShaderHasThePassesThatUrpNeeds() {
        QCOMPARE(matches(R"re("LightMode" = "(\w+)")re", text("Shaders/cross.shader")),
                 (QStringList{"UniversalForwardOnly", "ShadowCaster", "DepthOnly", "DepthNormalsOnly", "BurinParts"}));
        for (const char* keyword : {"_MAIN_LIGHT_SHADOWS_SCREEN", "_CLUSTER_LIGHT_LOOP", "_FORWARD_PLUS",
                                    "multi_compile_fog", "multi_compile_instancing", "LIGHTMAP_ON"}) {
            VERIFY_CONTAINS(text("Shaders/cross.shader"), keyword);
        }
    }

    void materialsHoldTheirValuesAndFindTheirShader() {
        const QByteArray material = readFile(m_folder.filePath("Materials/material.mat"));
        QCOMPARE(matches(R"(guid: (\w{32}))", material), matches(R"(guid: (\w+))", text("Shaders/cross.shader.meta")));
        VERIFY_CONTAINS(material, "- material_tone: 0.375\n");
        VERIFY_CONTAINS(material, "- material_pattern: 2.0\n");
        VERIFY_CONTAINS(material, "- material_reverse: 1.0\n");
        VERIFY_CONTAINS(material, "- ink_color: {r: 0.25, g: 0.5, b: 0.0, a: 1.0}");
        VERIFY_CONTAINS(text("Materials/outline.mat"), "- outline_width: 7.5\n");
    }
};

BURIN_TEST(UnityPackageTest)

} // namespace burin::test

#include "unity_test.moc"
