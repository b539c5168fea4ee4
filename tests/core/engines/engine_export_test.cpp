#include "core/base/file_io.h"
#include "core/export/engines/engine_glb.h"
#include "core/export/engines/engine_sources.h"
#include "core/export/engines/export_engine.h"
#include "core/export/engines/export_folder.h"
#include "core/export/engines/scene_motion.h"
#include "core/shading/line_layout.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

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

/// The attributes of each primitive of the first mesh.
std::vector<QStringList> attributesIn(const Scene& scene) {
    Warnings warnings;
    const QByteArray glb = encodeEngineGlb(engineSceneOf(scene, {}, warnings), {});
    const QJsonDocument json = QJsonDocument::fromJson(glb.mid(20, qFromLittleEndian<quint32>(glb.data() + 12)));
    std::vector<QStringList> attributes;
    for (const auto& primitive : json["meshes"][0]["primitives"].toArray()) {
        attributes.push_back(primitive.toObject().value(u"attributes").toObject().keys());
    }
    return attributes;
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

    void scatteredStylesAreNamedAndBecomeContour() {
        for (const QString style : {"strokes", "points"}) {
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

    void whatDoesNotArriveIsNamed() {
        Scene scene = ballIn("Clay");
        scene.materials["Clay"].set("material.modelling", 1.0).set("material.style", QString("tam"));
        scene.look.set("depth.fade", 0.5).set("outline.withinMesh", true);
        scene.meshes.begin()->second.surfaces[0].transmission = 1;
        scene.nodes.begin()->second.params.set("object.round", QString("drawn"));
        Warnings warnings;
        engineSceneOf(scene, {}, warnings);
        QCOMPARE(warnings, Warnings());

        scene.look.set("depth.halo", 0.5).set("outline.hidden", 1.0).set("outline.border", 2.0);
        scene.look.set("section.plane", QString("middle")).set("outline.detector", QString("laplacian"));
        scene.nodes.begin()->second.params.set("object.inner", 0.0);
        scene.meshes.begin()->second.lineDabs = SharedList<LineDab>({LineDab{{0, 0, 1}, 0.2F, 0}});
        engineSceneOf(scene, {}, warnings);
        for (const char* name : {"depth.halo", "hidden lines", "open borders", "section", "Laplacian", "object.inner",
                                 "brushed weights"}) {
            VERIFY_CONTAINS(warnings.join(' '), name);
        }
    }

    void aRailingOfBarsThinnerThanAPixelIsNamed() {
        const auto warningsFor = [](float thickness) {
            Mesh railing;
            const Mesh bar = boxMesh({thickness, 1, thickness});
            for (int index = 0; index < 100; ++index) {
                const auto first = uint32_t(railing.positions.size());
                for (const vec3 position : bar.positions) {
                    railing.positions.push_back(position + vec3(0.01F * float(index), 0, 0));
                }
                railing.normals.insert(railing.normals.end(), bar.normals.begin(), bar.normals.end());
                for (const uvec3 corners : bar.triangles) {
                    railing.triangles.push_back(corners + first);
                }
            }
            railing.parts = {{0, uint32_t(railing.triangles.size())}};
            Scene scene = sceneOf(railing);
            scene.look.set("outline.thinning", 1.0);
            Warnings warnings;
            engineSceneOf(scene, {}, warnings);
            return warnings.join(' ');
        };
        VERIFY_CONTAINS(warningsFor(4e-4F), "thinner than a pixel");
        QCOMPARE(warningsFor(4e-3F), "");
    }

    void aRewriteThatMatchesNothingFails() {
        QCOMPARE(rewritten("a b a", QRegularExpression("a"), "c"), "c b c");
        QVERIFY_THROWS_EXCEPTION(std::logic_error, rewritten("a b", QRegularExpression("c"), "d"));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, filledIn("@A@", {{"A", "1"}, {"B", "2"}}));
    }

    void linesTakeFourUvSetsAndLeaveTheLightmapsFree() {
        Scene scene = ballIn("Ink");
        const QStringList surface{"COLOR_0",    "NORMAL",     "POSITION",   "TEXCOORD_0", "TEXCOORD_1",
                                  "TEXCOORD_2", "TEXCOORD_3", "TEXCOORD_4", "TEXCOORD_5"};
        QVERIFY(attributesIn(scene) == std::vector{surface});
        scene.meshes.begin()->second.drawnLines = SharedList<DrawnLine>({DrawnLine{{{0, 0, 1, 1}, {0, 0.6, 0.8, 1}}}});
        QCOMPARE(attributesIn(scene).at(0), surface);
        QVERIFY(attributesIn(scene).at(1).contains("TANGENT"));
    }

    void aBrushErasesFoundLinesButNotDrawnOnes() {
        Scene scene = sceneOf(planeMesh());
        MeshAsset& pane = scene.meshes.begin()->second;
        pane.surfaces[0].transmission = 1;
        pane.drawnLines = SharedList<DrawnLine>({DrawnLine{{{0, 0, 0, 2}, {0.5, 0, 0, 2}}}});
        pane.lineDabs = SharedList<LineDab>({LineDab{vec3(0), 100, 0}});
        const std::vector<Ribbon> ribbons = ribbonsOf(scene, scene.nodes.begin()->first);
        QVERIFY(ribbons.size() > 4);
        for (const Ribbon& ribbon : ribbons) {
            VERIFY_NEAR(ribbon.points[0].weight, ribbon.isDrawn ? 2 : 0, 1e-3);
        }
    }

    void aCoarseWallIsDividedForItsContactShadow() {
        Scene scene = ballIn("Clay");
        scene.materials["Clay"].set("material.modelling", 1.0);
        const Id wall = addObject(scene, planeMesh(), {0, 1, 0}, {.translation = {0, 0, -0.9}, .scale = dvec3(3)});
        scene.nodes.at(wall).materials = {"Clay"};
        Warnings warnings;
        const EngineScene exported = engineSceneOf(scene, {}, warnings);
        const Id mesh = exported.scene.nodes.at(wall).mesh;
        const std::vector<vec3>& positions = exported.scene.meshes.at(mesh).mesh->positions;
        vec2 darkest(0);
        for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
            float& own = glm::length(positions[vertex]) < 0.4F ? darkest.x : darkest.y;
            own = std::max(own, exported.meshes.at(mesh).occlusion[vertex].x);
        }
        QVERIFY(darkest.x > 0.4F);
        QVERIFY(darkest.y < 0.1F);
        QVERIFY(positions.size() < 5000);
    }

    void occlusionFollowsAClipThroughANodeThatItMoves() {
        Scene scene = ballIn("Clay");
        scene.materials["Clay"].set("material.modelling", 1.0);
        const Id ball = scene.nodes.begin()->first;
        const Id wall = addObject(scene, planeMesh(), {0, 1, 0}, {.translation = {0, 0, -3}, .scale = dvec3(2)});
        scene.nodes.at(wall).materials = {"Clay"};
        const Channel nearing{.node = ball, .times = {0, 1}, .values = {0, 0, 0, 0, 0, -2.1F}};
        scene.clips = {std::make_shared<const Clip>(Clip{"Still", 1}),
                       std::make_shared<const Clip>(Clip{"Near", 1, {nearing}})};
        Warnings warnings;
        const EngineScene exported = engineSceneOf(scene, {}, warnings);
        QCOMPARE(warnings, Warnings());

        const Id pointer = exported.scene.clips[1]->channels.back().node;
        const auto placeAt = [&](const Moment& moment) {
            return dvec3(poseAt(exported.scene, moment).worldFromNode.at(pointer)[3]);
        };
        const auto darkestOnWall = [&](const Moment& moment) {
            const QImage& table = exported.posedOcclusion;
            int darkest = 0;
            for (const Columns columns : exported.meshes.at(exported.scene.nodes.at(wall).mesh).columns) {
                const int column = int(columns.front) - 1;
                const int row = column / table.width() * int(exported.poseCount) + int(placeAt(moment).y);
                darkest = std::max(darkest, column < 0 ? 0 : qGray(table.pixel(column % table.width(), row)));
            }
            return std::pow(darkest / 255.0, 2);
        };
        QCOMPARE(placeAt({}).y, -1.0);
        QVERIFY(darkestOnWall({"Still", 0.5}) < 0.05 && darkestOnWall({"Near", 0}) < 0.05);
        QVERIFY(darkestOnWall({"Near", 1}) > 0.4);
        const dvec3 blended = (placeAt({"Still", 0.5}) + placeAt({"Near", 0.5})) / 2.0;
        QVERIFY(std::hypot(blended.x, blended.z) < 0.9);

        scene.clips.resize(40, scene.clips[1]);
        QVERIFY(SceneMotion(scene, 5).keyTimes(60).empty());
    }

    void onlyAMeshThatCrossesItselfStoresItsSheets() {
        Scene scene = ballIn("Ink");
        scene.look.set("outline.withinMesh", true);
        QVERIFY(!attributesIn(scene).at(0).contains("TEXCOORD_6"));
        Mesh mesh;
        mesh.positions = {{-1, 0, 0}, {1, 0, 0}, {0, 2, 0}, {0, 0.5, -1}, {0, 0.5, 1}, {0, -1, 0}};
        mesh.triangles = {{0, 1, 2}, {3, 4, 5}};
        mesh.normals = {{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}};
        mesh.parts = {{0, 2}};
        scene = sceneOf(mesh);
        scene.look.set("outline.withinMesh", true);
        QVERIFY(attributesIn(scene).at(0).contains("TEXCOORD_6"));
    }

    void materialFilesKeepTheirNames() {
        EngineScene scene{.materials = {{"Skin", {}}, {"con", {}}, {QString::fromUtf8("墨"), {}}}};
        QCOMPARE(fileStemOf(scene, "Skin"), "skin");
        scene.materials["Armour"] = {};
        QCOMPARE(fileStemOf(scene, "Skin"), "skin");
        scene.materials["skin"] = {};
        QCOMPARE(fileStemOf(scene, "skin"), "skin");
        QVERIFY(fileStemOf(scene, "Skin").endsWith(u"-skin"));
        QVERIFY(fileStemOf(scene, "con").endsWith(u"-con"));
        QVERIFY(!fileStemOf(scene, QString::fromUtf8("墨")).isEmpty());
    }

    void aFolderInAGodotProjectIsUpdatedAndKeepsItsIds() {
        const QTemporaryDir folder;
        Scene scene = ballIn("Ink");
        Warnings warnings;
        exportToEngine(scene, Engine::Godot, folder.filePath("out"), {}, warnings);
        QVERIFY(QDir(folder.path()).rename("out/burin", "art"));
        writeFile(folder.filePath("art/materials/ink.tres"), "[gd_resource format=3 uid=\"uid://b12\"]\n");
        writeFile(folder.filePath("art/scene.glb.import"), "importer=\"scene\"\nuid=\"uid://c34\"");
        scene.materials["Ink"].set("material.tone", 0.375);
        exportToEngine(scene, Engine::Godot, folder.filePath("art"), {}, warnings);

        const FolderFiles contents = contentsOf(folder);
        VERIFY_CONTAINS(contents.at("art/materials/ink.tres"), "format=3 uid=\"uid://b12\"]");
        VERIFY_CONTAINS(contents.at("art/materials/ink.tres"), "material_tone = 0.375");
        VERIFY_CONTAINS(contents.at("art/scene.glb.import"), "uid://c34");
        QVERIFY(!contents.contains("art/project.godot") && !contents.contains("art/burin"));
        for (const auto& [path, bytes] : contents) {
            QVERIFY2(!path.startsWith(u"art") || !bytes.contains("res://"), qPrintable(path));
        }
    }

    void aNumberedMaterialOfAnEarlierReleaseIsUpdatedToo() {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{"burin/materials/0_ink.tres", "old"}, {"burin/scene.glb.import", "keep"}}, {});
        Warnings warnings;
        exportToEngine(ballIn("Ink"), Engine::Godot, folder.path(), {}, warnings);
        const FolderFiles contents = contentsOf(folder);
        QCOMPARE(contents.at("burin/materials/0_ink.tres"), contents.at("burin/materials/ink.tres"));
        VERIFY_CONTAINS(contents.at("burin/scene.glb.import"), "importer=\"scene\"");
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
        VERIFY_CONTAINS(errorOf([&] { writeFolder(folder.filePath("project.godot"), {{"a", "a"}}, {}); }),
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
        VERIFY_CONTAINS(errorOf([&] { writeFolder(folder.path(), {{"a", "x"}, {"b/c/d", "x"}, {"z/e", "x"}}, {}); }),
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
