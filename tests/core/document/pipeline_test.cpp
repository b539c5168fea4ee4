#include "core/pipeline/model_tones.h"
#include "core/pipeline/shot.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class PipelineTest : public QObject {
    Q_OBJECT

    static Id addPainted(Scene& scene, Mesh mesh, float brightness) {
        const Id object = addObject(scene, std::move(mesh));
        scene.meshes.at(scene.nodes.at(object).mesh).surfaces.back().baseColor = {vec3(brightness), 1};
        return object;
    }

private slots:
    void aModelOfOneColourDarkensOnlyIfThatIsDark() {
        for (const float color : {0.05F, 0.214F}) {
            Scene scene;
            addPainted(scene, sphereMesh(16), color);
            adoptModelTones(scene);
            QCOMPARE(scene.materials.at("Material").number("material.texture") > 0.5, color < 0.1F);
        }
    }

    void aModelOfSeveralColoursDarkens() {
        Scene scene;
        addPainted(scene, sphereMesh(16), 0.05F);
        addPainted(scene, sphereMesh(16), 0.214F);
        adoptModelTones(scene);
        QVERIFY(scene.materials.at("Material").number("material.texture") > 0.5);
        QCOMPARE(scene.materials.at("Material").number("material.textureWhite"), 0.5);
        QCOMPARE(fittedToModel(Material().set("material.texture", 0.7), scene).number("material.textureWhite"), 0.5);
        QVERIFY(fittedToModel({}, scene) == Material());
    }

    void aTurningShotKeepsTheModelInThePicture() {
        Scene scene;
        addObject(scene, boxMesh({3, 1, 0.2F}), {0, 1, 0}, {.translation = {40, 5, -7}});
        for (const bool orthographic : {false, true}) {
            Camera camera = cameraFor(scene, {.orthographic = orthographic, .turning = true}, {}, 1.5);
            Bounds seen;
            for (int step = 0; step < 24; ++step, camera.yaw += 15) {
                for (const dvec3& point : pointsThroughout(scene, {})) {
                    seen.add(camera.project(point, {150, 100}));
                }
            }
            QVERIFY(seen.min.x > 0 && seen.min.y > 0 && seen.max.x < 150 && seen.max.y < 100);
            QVERIFY(seen.size().x > 120 || seen.size().y > 80);
        }
    }
};

BURIN_TEST(PipelineTest)
#include "pipeline_test.moc"
