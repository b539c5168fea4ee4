// Files of every version must open for ever. The scene was written by this test, which does so again with
//     BURIN_WRITE_TEST_DATA=1 ctest --test-dir build -R version1
// Do that only while no release has shipped the version. The material and the preset are edited as text.

#include "core/base/file_io.h"
#include "core/files/material_file.h"
#include "core/files/preset_file.h"
#include "core/files/scene_codec.h"
#include "core/files/scene_file.h"
#include "tests/core/files/fixtures.h"
#include "tests/support/same_scene.h"
#include "tests/support/test.h"

using namespace burin;

class Version1Test : public QObject {
    Q_OBJECT

    /// A scene keeps the defaults of its day, so only the values that were chosen can be compared.
    static void dropFormerDefaults(ParamSet& read, const ParamSet& chosen) {
        for (const QString& key : read.changed().keys()) {
            if (!chosen.changed().contains(key)) {
                read.reset(key);
            }
        }
    }

private slots:
    void theSceneOpensWhole() {
        const QString path = test::sourcePath("tests/data/version1.burin");
        const Scene expected = test::sceneWithEverything(test::sourcePath("tests/data/models/square.glb"));
        if (qEnvironmentVariableIsSet("BURIN_WRITE_TEST_DATA")) {
            writeFile(path, encodeScene(expected, SceneEncoding::File, path));
        }
        Warnings warnings;
        Scene scene = loadScene(path, {}, warnings);
        QCOMPARE(warnings, Warnings());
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
    }
};

BURIN_TEST(Version1Test)
#include "version1_test.moc"
