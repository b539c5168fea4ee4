#include "core/editing/model_space.h"
#include "core/export/animation/sequence.h"
#include "core/params/param_table.h"
#include "core/pipeline/shot.h"
#include "core/scene/fittings.h"
#include "core/scene/view_motion.h"
#include "core/staging/backdrops.h"
#include "core/staging/hidden_things.h"
#include "core/staging/model_views.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class StagingTest : public QObject {
    Q_OBJECT

    static Mesh insideOut(Mesh mesh) {
        for (uvec3& triangle : mesh.triangles) {
            std::swap(triangle.y, triangle.z);
        }
        for (vec3& normal : mesh.normals) {
            normal = -normal;
        }
        return mesh;
    }

    static Mesh scaled(Mesh mesh, float factor) {
        for (vec3& position : mesh.positions) {
            position *= factor;
        }
        return mesh;
    }

    /// With a part for each.
    static Mesh joined(Mesh first, const Mesh& second) {
        first.parts.push_back({uint32_t(first.triangles.size()), uint32_t(second.triangles.size())});
        for (const uvec3 triangle : second.triangles) {
            first.triangles.push_back(triangle + uint32_t(first.positions.size()));
        }
        first.positions.insert(first.positions.end(), second.positions.begin(), second.positions.end());
        first.normals.insert(first.normals.end(), second.normals.begin(), second.normals.end());
        first.uvs.clear();
        return first;
    }

    static Surface& lastSurface(Scene& scene, Id object) {
        return scene.meshes.at(scene.nodes.at(object).mesh).surfaces.back();
    }

    static Id addBlack(Scene& scene, Mesh mesh) {
        const Id object = addObject(scene, std::move(mesh));
        lastSurface(scene, object).baseColor = {0, 0, 0, 1};
        return object;
    }

    static Id addFloor(Scene& scene, double halfSize) {
        return addObject(scene, planeMesh(), {0, 1, 0},
                         {{0, -1, 0}, glm::angleAxis(-std::numbers::pi / 2, dvec3(1, 0, 0)), dvec3(halfSize)});
    }

    static Id addCamera(Scene& scene, const Transform& place, const Lens& lens = {}) {
        const Id node = scene.add(Node{"Shot", noId, place});
        setLens(scene.nodes.at(node), lens);
        return node;
    }

    static double subjectSize(Scene scene) {
        markBackdrops(scene);
        Bounds bounds;
        for (const dvec3& point : pointsThroughout(scene, {})) {
            bounds.add(point);
        }
        return bounds.size().x;
    }

private slots:
    void aShellMustCloselyWrapAnotherPart() {
        for (const float inner : {0.97F, 1.0F, 0.5F}) {
            Scene scene;
            const Id shell = addBlack(scene, insideOut(sphereMesh(16)));
            QVERIFY(!hideOutlineShells(scene));
            addObject(scene, scaled(sphereMesh(16), inner));
            QCOMPARE(hideOutlineShells(scene), inner > 0.9F);
            QCOMPARE(scene.nodes.at(shell).visible, inner < 0.9F);
        }
        Scene coated = sceneOf(sphereMesh(16));
        addBlack(coated, scaled(sphereMesh(16), 1.02F));
        QVERIFY(!hideOutlineShells(coated));
    }

    void aShellWithinAMeshIsHiddenAndNotDeleted() {
        Scene scene;
        const Id object = addBlack(scene, joined(sphereMesh(16), insideOut(scaled(sphereMesh(16), 1.03F))));
        const size_t triangles = triangleCount(scene);
        QVERIFY(hideOutlineShells(scene));
        QCOMPARE(triangleCount(scene), triangles);
        QCOMPARE(subjectOf(scene), std::vector{object});
        VERIFY_NEAR(shownBounds(scene, poseAt(scene)).max.y, 1, 1e-6);
    }

    void whatIsWhollyTransparentIsHiddenButNotItsChildren() {
        Scene scene;
        const Id ghost = addObject(scene, boxMesh());
        const Id child = addObject(scene, sphereMesh(8));
        scene.nodes.at(child).parent = ghost;
        lastSurface(scene, ghost).opacity = 0;
        QVERIFY(hideTransparentParts(scene));
        QCOMPARE(subjectOf(scene), std::vector{child});
    }

    void onlyTheFinestNamedLevelShows() {
        Scene scene;
        std::vector<Id> objects;
        for (const char* name : {"Rock_LOD1", "Rock_LOD0", "Tree_LOD2", "Clod1"}) {
            scene.nodes.at(objects.emplace_back(addObject(scene, boxMesh()))).name = name;
        }
        hideCoarseLevels(scene);
        QCOMPARE(subjectOf(scene), (std::vector{objects[1], objects[2], objects[3]}));
    }

    void hugeFloorsAndSkiesAreNotFramed() {
        Scene floored = sceneOf(boxMesh());
        addFloor(floored, 500);
        QCOMPARE(subjectSize(floored), 2.0);
        addObject(floored, insideOut(scaled(sphereMesh(16), 80)));
        QCOMPARE(subjectSize(floored), 2.0);
        QCOMPARE(subjectSize(sceneOf(joined(boxMesh(), insideOut(boxMesh(vec3(90)))))), 2.0);
        Scene slab = sceneOf(boxMesh());
        addObject(slab, boxMesh({50, 0.5F, 50}), {0, 1, 0}, {{0, -1.5, 0}});
        QCOMPARE(subjectSize(slab), 2.0);
    }

    void aBodyIsNoBackdropOfItsSmallParts() {
        Scene rug = sceneOf(boxMesh());
        addFloor(rug, 3);
        VERIFY_NEAR(subjectSize(rug), 6, 1e-9);
        Scene head = sceneOf(scaled(sphereMesh(16), 10));
        addObject(head, sphereMesh(16), {0, 1, 0}, {{0, 0, 9}});
        VERIFY_NEAR(subjectSize(head), 20, 0.5);
        Scene cave = sceneOf(insideOut(scaled(sphereMesh(128), 10)));
        addObject(cave, boxMesh());
        VERIFY_NEAR(subjectSize(cave), 20, 0.5);
        Scene sign = sceneOf(scaled(planeMesh(), 8));
        addObject(sign, boxMesh(), {0, 1, 0}, {{0, 0, 1}});
        QCOMPARE(subjectSize(sign), 16.0);
        Scene door = sceneOf(boxMesh({50, 100, 2}));
        addObject(door, sphereMesh(16), {0, 1, 0}, {{40, 0, 3}});
        QCOMPARE(subjectSize(door), 100.0);
    }

    void aCameraBecomesAViewWithItsLensRollAndShift() {
        Scene scene = sceneOf(boxMesh());
        const Transform place{{1, 2, 9}, glm::angleAxis(0.4, glm::normalize(dvec3(1, 2, 3)))};
        addCamera(scene, place, {.halfHeight = 0.5, .aspect = 2, .shift = {0.25, -0.1}, .clip = {1, 30}});
        addModelViews(scene);
        QVERIFY(openingView(scene) == nullptr);
        const dvec3 point = transformPoint(place.matrix(), {2, 1, -4});
        const Camera wide = cameraFor(scene, {"Shot"}, {}, 2);
        VERIFY_NEAR(glm::distance(wide.project(point, {200, 100}), dvec3(125, 15, 4)), 0, 1e-6);
        VERIFY_NEAR(glm::distance(wide.rayThrough({125, 15}, {200, 100}).direction, glm::normalize(point - wide.eye())),
                    0, 1e-9);
        QCOMPARE(wide.clip, dvec2(1, 30));
        VERIFY_NEAR(glm::distance(cameraFor(scene, {"Shot"}, {}, 1).project(point, {200, 200}), dvec3(125, 65, 4)), 0,
                    1e-6);
    }

    void aViewMovesAndZoomsWithItsCamera() {
        Scene scene = sceneOf(boxMesh());
        const Id node = addCamera(scene, {{0, 0, 9}});
        scene.clips = {std::make_shared<const Clip>(
            Clip{"Dolly",
                 2,
                 {{node, AnimatedProperty::Translation, Interpolation::Linear, {0, 2}, {0, 0, 9, 4, 0, 9}}},
                 {{.node = node, .times = {0, 2}, .values = {1, 3}}}})};
        addModelViews(scene);
        const Sequence sequence{.cameraNode = cameraNodeOf(scene, {"Shot"})};
        const Camera camera = takeAt(scene, sequence, {scene.views[0].camera, {"Dolly", 0}}, 24).camera;
        VERIFY_NEAR(glm::distance(camera.eye(), dvec3(2, 0, 9)), 0, 1e-9);
        VERIFY_NEAR(camera.zoom, 2, 1e-9);
    }

    void aRoomOpensFromInsideAndLetsLightIn() {
        for (const bool hasCamera : {true, false}) {
            Scene scene;
            const Id room = addObject(scene, insideOut(boxMesh({4, 2, 4})));
            const Id table = addObject(scene, boxMesh({1.5F, 0.5F, 1}), {0, 1, 0}, {{0, -1.5, 0}});
            if (hasCamera) {
                addCamera(scene, {{0, 0, 3.5}});
            }
            addModelViews(scene);
            QVERIFY(glm::all(glm::lessThan(glm::abs(cameraFor(scene, {}, {}, 1).eye()), dvec3(4, 2, 4))));
            QVERIFY(!scene.nodes.at(room).params.toggle("object.castShadow"));
            QVERIFY(scene.nodes.at(table).params.toggle("object.castShadow"));
        }
    }

    void theModelsLightsCanBeTakenOver() {
        Scene scene = sceneOf(boxMesh());
        VERIFY_CONTAINS(errorOf([&] { takeModelLights(scene); }), "no light");
        setLamp(scene.nodes.at(scene.add(Node{"Bulb", noId, {{0, 10, 0}}})), {.intensity = 50});
        setLamp(scene.nodes.at(scene.add(Node{"Sun", noId, {.rotation = glm::angleAxis(1.0, dvec3(0, 1, 0))}})),
                {Lamp::Kind::Directional});
        takeModelLights(scene);
        VERIFY_NEAR(scene.look.number("light.azimuth"), glm::degrees(1.0), 1e-6);
        QCOMPARE(scene.look.vector(VectorKey("light.position").ofLight(1)), dvec3(0, 10, 0));
        VERIFY_NEAR(scene.look.number(NumberKey("light.intensity").ofLight(1)), 0.5, 1e-6);
    }

    void upAndUnitReplaceWhatWasChosenBefore() {
        Scene scene;
        addObject(scene, boxMesh({15, 10, 30}), {0, 1, 0}, {{0, 0, 30}});
        scene.meshes.begin()->second.source.path = "tower.stl";
        addCamera(scene, {{0, 0, 1000}});
        addModelViews(scene);
        QVERIFY(probablyLiesOnItsSide(scene, "tower.stl"));
        chooseModelSpace(scene, "tower.stl", {UpAxis::X, 0.0254});
        const size_t nodes = scene.nodes.size();
        chooseModelSpace(scene, "tower.stl", {UpAxis::Z, 0.001});
        QCOMPARE(scene.nodes.size(), nodes);
        const Bounds bounds = shownBounds(scene, poseAt(scene));
        VERIFY_NEAR(glm::distance(bounds.min, dvec3(-0.015, 0, -0.01)) +
                        glm::distance(bounds.max, dvec3(0.015, 0.06, 0.01)),
                    0, 1e-9);
        VERIFY_NEAR(glm::distance(scene.views[0].camera.eye(), dvec3(0, 1, 0)), 0, 1e-6);
        QVERIFY(!probablyLiesOnItsSide(scene, "tower.stl"));
    }
};

BURIN_TEST(StagingTest)
#include "staging_test.moc"
