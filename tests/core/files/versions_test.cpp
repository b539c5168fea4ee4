// Files of every version must open for ever. This test writes the scene of the newest version again with
//     BURIN_WRITE_TEST_DATA=1 ctest --test-dir build -R versions
// Do that only while no release has shipped the version. The materials and the presets are edited as text.

#include "core/base/file_io.h"
#include "core/files/file_format.h"
#include "core/files/material_file.h"
#include "core/files/preset_file.h"
#include "core/files/scene_codec.h"
#include "core/files/scene_file.h"
#include "core/form/modelling.h"
#include "tests/core/files/fixtures.h"
#include "tests/support/same_scene.h"
#include "tests/support/test.h"

using namespace burin;

class VersionsTest : public QObject {
    Q_OBJECT

    /// A scene keeps the defaults of its day, so only the values that were chosen can be compared.
    static void dropFormerDefaults(ParamSet& read, const ParamSet& chosen) {
        for (const QString& key : read.changed().keys()) {
            if (!chosen.changed().contains(key)) {
                read.reset(key);
            }
        }
    }

    static Scene sceneOfVersion(int version) {
        Scene scene = test::sceneWithEverything(test::sourcePath("tests/data/models/square.glb"));
        if (version >= 2) {
            scene.look.set("depth.halo", 0.5);
            scene.materials.begin()->second.set("material.style", QString("burin")).set("material.modelling", 0.75);
            scene.nodes.at(objectsOf(scene).front()).params.set("object.round", QString("drawn"));
            MeshAsset& asset = scene.meshes.begin()->second;
            asset.relief = {asset.mesh, PagedArray<vec4>(asset.mesh->positions.size(), {0.25, 0, 1, -0.5})};
        }
        return scene;
    }

private slots:
    void theSceneOpensWhole_data() {
        QTest::addColumn<int>("version");
        for (int version = 1; version <= sceneFormat().version(); ++version) {
            QTest::addRow("%d", version) << version;
        }
    }

    void theSceneOpensWhole() {
        QFETCH(const int, version);
        const QString path = test::sourcePath(QString("tests/data/version%1.burin").arg(version));
        const Scene expected = sceneOfVersion(version);
        if (version == sceneFormat().version() && qEnvironmentVariableIsSet("BURIN_WRITE_TEST_DATA")) {
            writeFile(path, encodeScene(expected, SceneEncoding::File, path));
        }
        Warnings warnings;
        Scene scene = loadScene(path, {}, warnings);
        QCOMPARE(warnings, Warnings());
        QCOMPARE(std::ranges::any_of(scene.materials, [](const auto& entry) { return isModelled(entry.second); }),
                 version >= 2);
        dropFormerDefaults(scene.look, expected.look);
        for (auto& [name, material] : scene.materials) {
            dropFormerDefaults(material, expected.materials.at(name));
        }
        for (auto& [id, node] : scene.nodes) {
            dropFormerDefaults(node.params, expected.nodes.at(id).params);
        }
        for (auto& [id, asset] : scene.meshes) {
            if (asset.prop) {
                dropFormerDefaults(asset.prop->params, expected.meshes.at(id).prop.value_or(Prop()).params);
            }
        }
        QVERIFY(test::isSameScene(expected, scene));
    }

    void theMaterialOpensWhole() {
        LibraryMaterial expected{"Old oak", "Dark planks."};
        expected.material.set("material.tone", 0.4)
            .set("material.spacing", 9.5)
            .set("material.lines", QString("classic"));
        QVERIFY(readMaterialFile(test::sourcePath("tests/data/version1.burinmat")) == expected);
        expected.material.set("material.modelling", 0.5);
        QVERIFY(readMaterialFile(test::sourcePath("tests/data/version2.burinmat")) == expected);
    }

    void thePresetOpensWhole() {
        Preset expected{"Sepia", "Brown ink on cream."};
        expected.look.set("ink.color", dvec3(0.2, 0.1, 0)).set("paper.color", dvec3(250, 240, 220) / 255.0);
        expected.look.set("outline.width", 5.5)
            .set("light.type", QString("point"))
            .set("light.position", dvec3(1, 3, 2));
        expected.materials = {{"Pen", Material().set("material.spacing", 5.0)},
                              {"Dark", Material().set("material.tone", 0.2)}};
        expected.objects = {{"Hat", {"Dark", "Pen"}, ParamSet().set("object.castShadow", false)}};
        expected.fallback = "Pen";
        expected.fallbackKeeps = {"material.tone"};
        expected.views = {{"Close", {{0, 1, 0}, 2.5, -40, 10, 35, 1.5, true}, false, 12, 8}};
        expected.bounds = {{-1, 0, -1}, {1, 2, 1}};
        QVERIFY(readPresetFile(test::sourcePath("tests/data/version1.burinlook")) == expected);
        expected.look.set("depth.ground", 0.5);
        QVERIFY(readPresetFile(test::sourcePath("tests/data/version2.burinlook")) == expected);
    }
};

BURIN_TEST(VersionsTest)
#include "versions_test.moc"
