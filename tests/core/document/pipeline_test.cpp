#include "core/pipeline/model_tones.h"
#include "core/pipeline/outline_hulls.h"
#include "core/pipeline/shot.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class PipelineTest : public QObject {
    Q_OBJECT

    static Mesh insideOut(Mesh mesh) {
        for (uvec3& triangle : mesh.triangles) {
            std::swap(triangle.y, triangle.z);
        }
        return mesh;
    }

    static Id addPainted(Scene& scene, Mesh mesh, float brightness) {
        const Id object = addObject(scene, std::move(mesh));
        scene.meshes.at(scene.nodes.at(object).mesh).surfaces.back().baseColor = {vec3(brightness), 1};
        return object;
    }

private slots:
    void onlyABlackInsideOutShellIsHidden() {
        Scene scene;
        const Id shell = addPainted(scene, insideOut(sphereMesh(16)), 0);
        Warnings warnings;
        setAsideOutlineHulls(scene, warnings);
        QVERIFY2(scene.nodes.at(shell).visible, "It is all there is.");

        const Id black = addPainted(scene, sphereMesh(16), 0);
        const Id white = addPainted(scene, insideOut(sphereMesh(16)), 1);
        setAsideOutlineHulls(scene, warnings);
        QVERIFY(!scene.nodes.at(shell).visible && scene.nodes.at(black).visible && scene.nodes.at(white).visible);
        QCOMPARE(warnings.size(), 1);
    }

    void aShellWithinAMeshIsLeftOut() {
        Mesh mesh = sphereMesh(16);
        const auto count = uint32_t(mesh.triangles.size());
        const Mesh shell = insideOut(mesh);
        mesh.triangles.insert(mesh.triangles.end(), shell.triangles.begin(), shell.triangles.end());
        mesh.parts.push_back({count, count});
        Scene scene;
        const Id object = addPainted(scene, mesh, 0);
        Warnings warnings;
        setAsideOutlineHulls(scene, warnings);
        QCOMPARE(triangleCount(scene), count);
        QCOMPARE(scene.nodes.at(object).materials.size(), 1U);
    }

    void onlyAModelOfSeveralColoursDarkens() {
        Scene scene;
        addPainted(scene, sphereMesh(16), 0.05F);
        adoptModelTones(scene);
        QCOMPARE(scene.materials.at("Material").number("material.texture"), 0.0);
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
