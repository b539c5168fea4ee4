#include "core/base/file_io.h"
#include "core/files/scene_codec.h"
#include "core/files/scene_file.h"
#include "core/import/import_model.h"
#include "core/lines/lines.h"
#include "core/params/param_table.h"
#include "tests/core/files/fixtures.h"
#include "tests/support/same_scene.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace burin;

class SceneFileTest : public QObject {
    Q_OBJECT

    static QByteArray textOf(const Scene& scene) { return encodeScene(scene, SceneEncoding::File); }

    static Scene reopened(const Scene& scene, SceneEncoding encoding = SceneEncoding::File) {
        Warnings warnings;
        return decodeScene(encodeScene(scene, encoding), {}, {}, warnings);
    }

    static QString sourceIn(const QString& path) {
        Warnings warnings;
        return loadScene(path, {}, warnings).meshes.begin()->second.source.path;
    }

private slots:
    void everythingSurvivesBothEncodings() {
        const Scene scene = test::sceneWithEverything("models/square.glb");
        QVERIFY(test::isSameScene(scene, reopened(scene)));
        QVERIFY(test::isSameScene(scene, reopened(scene, SceneEncoding::Fast)));
        QVERIFY(!test::isSameScene(scene, reopened(test::sceneWithEverything("other.glb"))));
        QCOMPARE(textOf(reopened(scene)), textOf(scene));
        QVERIFY(reopened(Scene()) == Scene());
    }

    void everyParameterSurvivesExactly() {
        for (unsigned seed = 1; seed <= 10; ++seed) {
            Scene scene = test::sceneWithEverything();
            scene.look = test::randomParams(ParamScope::Look, seed);
            scene.materials["Dark"] = test::randomParams(ParamScope::Material, seed);
            scene.nodes.begin()->second.params = test::randomParams(ParamScope::Object, seed);
            scene.meshes.rbegin()->second.prop = Prop{test::randomParams(ParamScope::Prop, seed)};
            QVERIFY(test::isSameScene(scene, reopened(scene)));
        }
    }

    void solvedLinesOfSeveralChunksSurviveAndShrink() {
        Scene scene = test::sceneOf(test::torusMesh(1, 0.3F, 160), {1, 1, 0});
        MeshAsset& asset = scene.meshes.begin()->second;
        asset.lines = solveLines(*asset.mesh, asset.directions, true);
        QVERIFY(test::isSameScene(scene, reopened(scene)));
        QVERIFY(size_t(textOf(scene).size()) < asset.lines.triangles.size() * sizeof(LineTriangle) / 2);
    }

    void importedModelsSurvive() {
        REQUIRE_SHARED();
        for (const char* name : {"fox.glb", "morph_stress_test.gltf", "cowboy.dae", "sausage_arm_blender.fbx"}) {
            Warnings warnings;
            const Scene scene = importModel(test::sharedPath(QString("models/") + name), {}, warnings);
            QVERIFY2(test::isSameScene(scene, reopened(scene)), name);
        }
    }

    void theTextIsReadableJsonWithEveryValueInEffect() {
        const Scene scene = test::sceneWithEverything();
        const QByteArray text = textOf(scene);
        QVERIFY(text.startsWith("{\n  \"format\": \"burin-scene\",\n  \"version\": 2,\n"));
        VERIFY_CONTAINS(text, "\"baseColor\": [0.8, 0.1, 0.3, 1]");
        VERIFY_CONTAINS(text, "\"paper.color\": \"#faf0dc\"");
        const QJsonObject root = QJsonDocument::fromJson(text).object();
        QCOMPARE(root["nodes"][0]["name"].toString(), scene.nodes.begin()->second.name);
        for (const Param& row : paramTable()) {
            if (row.scope() == ParamScope::Material) {
                QCOMPARE(root["materials"]["Plain"].toObject().contains(row.key), Material().isInEffect(row));
            }
        }
    }

    void oneChangeIsOneLine() {
        Scene scene = test::sceneWithEverything();
        const QByteArrayList before = textOf(scene).split('\n');
        scene.materials["Dark"].set("material.tone", 0.2);
        const QByteArrayList after = textOf(scene).split('\n');
        QCOMPARE(after.size(), before.size());
        QCOMPARE(std::inner_product(before.begin(), before.end(), after.begin(), 0, std::plus(), std::not_equal_to()),
                 1);
    }

    void whatWasSharedIsStoredOnceAndSharedAgain() {
        Scene scene = test::sceneOf(test::sphereMesh());
        const qsizetype single = textOf(scene).size();
        test::addObject(scene, test::sphereMesh());
        QVERIFY(textOf(scene).size() < single + 2000);
        const Scene copy = reopened(test::sceneWithEverything());
        const MeshAsset& square = copy.meshes.begin()->second;
        QCOMPARE(square.mesh, copy.meshes.rbegin()->second.mesh);
        QCOMPARE(square.surfaces[0].texture, square.surfaces[1].texture);
    }

    void sourcesAreFoundAfterAMove() {
        const QTemporaryDir home;
        QDir folder(home.path());
        folder.mkpath("old/scenes");
        writeFile(folder.filePath("old/model.obj"), "v");
        saveScene(test::sceneWithEverything(folder.filePath("old/model.obj")), folder.filePath("old/scenes/a.burin"));
        saveScene(test::sceneWithEverything(folder.filePath("old/model.obj")), folder.filePath("old/b.burin"));
        QVERIFY(!readFile(folder.filePath("old/b.burin")).contains(home.path().toUtf8()));

        QFile::copy(folder.filePath("old/scenes/a.burin"), folder.filePath("alone.burin"));
        QCOMPARE(sourceIn(folder.filePath("alone.burin")), folder.filePath("old/model.obj"));
        folder.rename("old", "néw one");
        QCOMPARE(sourceIn(folder.filePath("néw one/scenes/a.burin")), folder.filePath("néw one/model.obj"));
        QCOMPARE(sourceIn(folder.filePath("néw one/b.burin")), folder.filePath("néw one/model.obj"));
    }
};

BURIN_TEST(SceneFileTest)
#include "scene_file_test.moc"
