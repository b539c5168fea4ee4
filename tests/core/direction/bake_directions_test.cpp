#include "core/direction/axes.h"
#include "core/props/props.h"
#include "tests/core/direction/direction_checks.h"

#include <glm/gtc/color_space.hpp>

#include <random>

using namespace burin;
using namespace burin::test;

class BakeDirectionsTest : public QObject {
    Q_OBJECT

    static Mesh painted(const std::function<vec3(vec3)>& colorAt) {
        Mesh mesh = sphereMesh(16);
        for (const vec3 position : mesh.positions) {
            mesh.colors.emplace_back(colorAt(position), 0.25F);
        }
        return mesh;
    }
    static vec3 colorOf(vec3 direction) { return direction / 2.0F + 0.5F; }
    static const MeshAsset& only(const Scene& scene) { return scene.meshes.begin()->second; }

private slots:
    void axesConvertBothWays() {
        QCOMPARE(fromAxes({1, 2, 3}, Axes::Blender), vec3(1, 3, -2));
        QCOMPARE(toAxes({1, 2, 3}, Axes::Unity), vec3(-1, 2, 3));
        for (const Axes axes : {Axes::Gltf, Axes::Blender, Axes::Unity}) {
            QCOMPARE(fromAxes(toAxes({1, 2, 3}, axes), axes), vec3(1, 2, 3));
        }
    }

    void anAxisIsInWorldSpace() {
        Scene scene;
        const Transform place{.rotation = glm::angleAxis(1.0, glm::normalize(dvec3(1, 2, 3))), .scale = {1, 5, -2}};
        addObject(scene, boxMesh(), {0, 1, 0}, place);
        bakeAll(scene, {.source = DirectionSource::Axis, .axis = {0, 0, 3}});
        // Lines are planes, whose normals turn by the inverse transpose.
        const dvec3 inWorld = dvec3(only(scene).directions[0]) * glm::inverse(dmat3(place.matrix()));
        VERIFY_NEAR(degreesBetween(inWorld, {0, 0, 1}), 0, 1e-3);
    }

    void colorsThatHoldDirectionsAreKeptWithTheirMask() {
        Scene scene = sceneOf(painted(colorOf));
        QVERIFY(bakeAll(scene).isEmpty());
        QCOMPARE(only(scene).bake.source, DirectionSource::Colors);
        for (size_t vertex = 0; vertex < only(scene).directions.size(); ++vertex) {
            QCOMPARE(only(scene).directions[vertex], vec4(vec3(only(scene).mesh->colors[vertex]) * 2.0F - 1.0F, 0.25F));
        }
    }

    void srgbEncodingIsUndoneAndReported() {
        Scene scene = sceneOf(
            painted([](vec3 at) { return glm::round(glm::convertLinearToSRGB(colorOf(at)) * 255.0F) / 255.0F; }));
        VERIFY_CONTAINS(bakeAll(scene).join(' '), "sRGB");
        QVERIFY(worstDegrees(*only(scene).mesh, only(scene).directions, [](vec3 at) { return at; }) < 1);
    }

    void ordinaryColorsAreNotDirections() {
        std::mt19937 random(1);
        std::uniform_real_distribution<float> channel;
        for (const Mesh& mesh :
             {painted([](vec3) { return vec3(1); }), painted([](vec3) { return vec3(0.8F); }),
              painted([](vec3 at) { return vec3(0.8F, 0.5F, 0.4F) * (0.7F + at.y / 3); }),
              painted([&](vec3) { return vec3{channel(random), channel(random), channel(random)}; })}) {
            Scene scene = sceneOf(mesh);
            bakeAll(scene);
            QCOMPARE(only(scene).bake.source, DirectionSource::Shape);
            VERIFY_CONTAINS(bakeAll(scene, {.source = DirectionSource::Colors}).join(' '), "ordinary colours");
        }
    }

    void whatAModelLacksIsAnError() {
        Scene scene = sceneOf(boxMesh());
        const Scene before = scene;
        VERIFY_CONTAINS(errorOf([&] { bakeAll(scene, {.source = DirectionSource::Rig}); }), "no rig");
        VERIFY_CONTAINS(errorOf([&] { bakeAll(scene, {.source = DirectionSource::Colors}); }), "no vertex colours");
        QVERIFY(scene == before);
        addObject(scene, painted(colorOf));
        VERIFY_CONTAINS(bakeAll(scene, {.source = DirectionSource::Colors}).join(' '), "1 of 2 meshes");
    }

    void propsKeepTheirOwnDirections() {
        Scene scene = sceneOf(tubeMesh());
        const MeshAsset own = scene.meshes.begin()->second = buildProp(defaultProp("torus"));
        bakeAll(scene);
        QVERIFY(only(scene) == own);
        bakeAll(scene, {.source = DirectionSource::Axis});
        QCOMPARE(worstDegrees(only(scene), {0, 1, 0}), 0.0);
        QVERIFY(only(scene).lines.empty());
        bakeAll(scene);
        QVERIFY(only(scene).directions == own.directions);
    }

    void aCancelledBakeChangesNothing() {
        Scene scene = sceneOf(torusMesh());
        const Scene before = scene;
        Warnings warnings;
        const Progress impatient([](float fraction, const std::string&) { return fraction < 0.5F; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, bakeDirections(scene, {}, {}, impatient, warnings));
        QVERIFY(scene == before);
    }
};

BURIN_TEST(BakeDirectionsTest)
#include "bake_directions_test.moc"
