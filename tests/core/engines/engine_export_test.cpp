#include "core/base/file_io.h"
#include "core/export/engines/engine_scene.h"
#include "core/export/engines/export_engine.h"
#include "core/export/engines/export_folder.h"
#include "core/shading/line_layout.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <QDirIterator>
#include <QJsonDocument>

namespace burin::test {
namespace {

/// Every file and folder below, hidden ones too.
FolderFiles contentsOf(const QTemporaryDir& folder) {
    FolderFiles contents;
    for (QDirIterator entries(folder.path(), QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                              QDirIterator::Subdirectories);
         entries.hasNext();) {
        const QString path = entries.next();
        contents[QDir(folder.path()).relativeFilePath(path)] = entries.fileInfo().isFile() ? readFile(path) : "";
    }
    return contents;
}

Scene ballIn(const QString& material) {
    Scene scene = sceneOf(sphereMesh(8));
    scene.materials = {{material, {}}};
    scene.nodes.begin()->second.materials = {material};
    return scene;
}

} // namespace

class EngineExportTest : public QObject {
    Q_OBJECT

private slots:
    void namesStayInTheDataFiles() {
        const QString name = QString::fromUtf8("../../\"</script>\\\n*/ @NAME@ %1 墨 MARKER");
        Scene scene = ballIn(name);
        scene.nodes.begin()->second.name = name;
        scene.views = {{name}};
        for (const Engine engine : {Engine::ThreeJs, Engine::Godot, Engine::Unity}) {
            const QTemporaryDir folder;
            Warnings warnings;
            exportToEngine(scene, engine, folder.filePath("out"), {}, warnings);
            int looks = 0;
            for (const auto& [path, bytes] : contentsOf(folder)) {
                QVERIFY2(path.contains(QRegularExpression(R"(^out(/[\w.-]+)*$)")), qPrintable(path));
                if (path.endsWith(u"look.json")) {
                    ++looks;
                    QCOMPARE(QJsonDocument::fromJson(bytes)["materials"][0]["name"].toString(), name);
                    QCOMPARE(QJsonDocument::fromJson(bytes)["views"][0]["name"].toString(), name);
                } else {
                    QVERIFY2(path.endsWith(u".glb") || !bytes.contains("MARKER"), qPrintable(path));
                }
            }
            QCOMPARE(looks, 1);
        }
    }

    void strokeStylesAreNamedAndBecomeContour() {
        for (const QString style : {"tam", "threshold", "strokes", "points"}) {
            Scene scene = ballIn("Pencil %2");
            scene.materials["Pencil %2"].set("material.style", style);
            scene.materials["Unused"].set("material.style", style);
            Warnings warnings;
            const EngineScene prepared = engineSceneOf(scene, {}, warnings);
            QCOMPARE(warnings.size(), 1);
            VERIFY_CONTAINS(warnings[0], '"' + style + "\" of the material \"Pencil %2\"");
            QCOMPARE(prepared.materials.at("Pencil %2").text("material.style"), "contour");
        }
    }

    void whatFormLeavesBehindIsNamed() {
        Scene scene = ballIn("Clay");
        scene.materials["Clay"].set("material.modelling", 1.0).set("material.style", QString("burin"));
        scene.look.set("depth.halo", 0.5);
        scene.meshes.begin()->second.surfaces[0].transmission = 1;
        scene.nodes.begin()->second.params.set("object.round", QString("drawn"));
        const QTemporaryDir folder;
        Warnings warnings;
        exportToEngine(scene, Engine::ThreeJs, folder.filePath("out"), {}, warnings);
        QCOMPARE(warnings.size(), 4);
        for (const char* name : {"Glass", "occlusion", "depth.halo", "object.round"}) {
            VERIFY_CONTAINS(warnings.join(' '), name);
        }
    }

    void eachPartKeepsTheLinesOfItsOwnLayout() {
        Mesh mesh = sphereMesh(12);
        const auto half = uint32_t(mesh.triangles.size() / 2);
        mesh.parts = {{0, half}, {half, uint32_t(mesh.triangles.size()) - half}};
        Scene scene = sceneOf(mesh);
        scene.nodes.begin()->second.materials = {"Ruled", "Mapped"};
        scene.materials["Ruled"].set("material.style", QString("parallel")).set("material.angle", 0.0);
        scene.materials["Mapped"].set("material.mapping", QString("uv"));
        Warnings warnings;
        const Scene exported = engineSceneOf(scene, {}, warnings).scene;

        const MeshAsset& original = scene.meshes.begin()->second;
        const LineField& lines = exported.meshes.at(exported.nodes.begin()->second.mesh).lines;
        QVERIFY(lines.triangles[half - 1] ==
                linesFor(original, {LineLayout::Kind::Ruled, {0, 1, 0}}).triangles[half - 1]);
        QVERIFY(lines.triangles[half] == linesFor(original, {LineLayout::Kind::Uv}).triangles[half]);
    }

    void onlyFourBonesMoveAVertex() {
        Mesh mesh = planeMesh();
        mesh.skin.perVertex = 5;
        for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
            mesh.skin.joints.insert(mesh.skin.joints.end(), {4, 3, 2, 1, 0});
            mesh.skin.weights.insert(mesh.skin.weights.end(), {0.45F, 0.15F, 0.15F, 0.15F, 0.1F});
        }
        Scene scene = sceneOf(mesh);
        Skin skin{.jointFromMesh = std::vector(5, dmat4(1))};
        std::generate_n(std::back_inserter(skin.joints), 5, [&] { return scene.add(Node{"Bone"}); });
        scene.nodes.begin()->second.skin = scene.add(skin);
        Warnings warnings;
        const Scene exported = engineSceneOf(scene, {}, warnings).scene;

        const SkinWeights& kept = exported.meshes.at(exported.nodes.begin()->second.mesh).mesh->skin;
        QCOMPARE(kept.perVertex, 4U);
        QCOMPARE(kept.joints[4], 4);
        VERIFY_NEAR(kept.weights[4], 0.5, 1e-6);
        VERIFY_CONTAINS(warnings.value(0), "4 heaviest bones");
    }

    void aSecondExportReplacesOnlyTheFirst() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("notes.txt"), "mine");
        writeFolder(folder.path(), {{"a/b", "first"}, {"c", "first"}}, {});
        writeFolder(folder.path(), {{"a/b", "second"}}, {});
        writeFolder(folder.path() + '/', {{"c", "third"}}, {});
        FolderFiles contents = contentsOf(folder);
        contents.erase(".burin-export");
        QVERIFY(contents == (FolderFiles{{"a", ""}, {"a/b", "second"}, {"c", "third"}, {"notes.txt", "mine"}}));
    }

    void aFileOfTheUsersIsNeverReplaced() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("project.godot"), "mine");
        Warnings warnings;
        VERIFY_CONTAINS(errorOf([&] { exportToEngine(ballIn("Ink"), Engine::Godot, folder.path(), {}, warnings); }),
                        "project.godot: the export would replace this");
        VERIFY_CONTAINS(errorOf([&] {
                            writeFolder(folder.filePath("project.godot"), {{"a", "a"}}, {});
                        }),
                        "a file has this name");
        VERIFY_CONTAINS(errorOf([&] { writeFolder(folder.filePath("no/such"), {{"a", "a"}}, {}); }), "does not exist");
        VERIFY_CONTAINS(errorOf([&] { exportToEngine({}, Engine::Godot, folder.filePath("out"), {}, warnings); }),
                        "out: there is nothing to write");
        QVERIFY(contentsOf(folder) == (FolderFiles{{"project.godot", "mine"}}));
    }

    void aFailureHalfwayIsTakenBack() {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{"a", "first"}}, {});
        writeFile(folder.filePath("z"), "in the way of a folder");
        const FolderFiles before = contentsOf(folder);
        VERIFY_CONTAINS(errorOf([&] {
                            writeFolder(folder.path(), {{"a", "x"}, {"b/c/d", "x"}, {"z/e", "x"}}, {});
                        }),
                        "z/e: this cannot be written");
        QVERIFY(contentsOf(folder) == before);
    }

    void cancellingLeavesNothing() {
        const QTemporaryDir folder;
        for (const float limit : {0.0F, 0.7F, 0.97F, 0.999F}) {
            const Progress progress([limit](float fraction, const std::string&) { return fraction < limit; });
            Warnings warnings;
            QVERIFY_THROWS_EXCEPTION(
                Cancelled, exportToEngine(ballIn("Ink"), Engine::ThreeJs, folder.filePath("out"), progress, warnings));
            QVERIFY(contentsOf(folder).empty());
        }
    }
};

BURIN_TEST(EngineExportTest)

} // namespace burin::test

#include "engine_export_test.moc"
