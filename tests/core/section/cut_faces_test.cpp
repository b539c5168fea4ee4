#include "core/picking/scene_picker.h"
#include "core/section/cut_faces.h"
#include "core/section/section_plane.h"
#include "tests/support/assembly.h"
#include "tests/support/test.h"

#include <random>

using namespace burin;
using namespace burin::test;

class CutFacesTest : public QObject {
    Q_OBJECT

    static constexpr dvec4 cutsFrontAway{0, 0, -1, 0};

    static std::vector<CutFace> facesOf(const Mesh& mesh, dvec4 plane = cutsFrontAway, const dmat4& world = dmat4(1)) {
        return cutFacesOf({mesh.positions, mesh.triangles, mesh.parts, world}, plane);
    }

    /// Triangles that overlap or face backwards make it too large.
    static double filledArea(const CutFace& face) {
        Mesh mesh;
        appendCutFace(mesh, face, dvec2(0));
        double area = 0;
        for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
            area += glm::length(areaVector(mesh, triangle)) / 2;
        }
        return area;
    }

private slots:
    void aSolidHasTheAreaOfItsCut() {
        for (const dmat4& world : {dmat4(1), glm::scale(dmat4(1), {-1, 1, 1})}) {
            const auto faces = facesOf(boxMesh({1, 2, 3}), cutsFrontAway, world);
            QCOMPARE(faces.size(), 1U);
            QCOMPARE(faces[0].border.points.size(), 4U);
            VERIFY_NEAR(filledArea(faces[0]), 8, 1e-5);
        }
        VERIFY_NEAR(filledArea(facesOf(sphereMesh(), {0, 0, -1, 0.6}).at(0)), pi * 0.64, 0.02);
        // Through rows of vertices.
        const auto ring = facesOf(torusMesh(), {0, -1, 0, 0});
        QCOMPARE(ring.size(), 1U);
        VERIFY_NEAR(filledArea(ring[0]), pi * (1.3 * 1.3 - 0.7 * 0.7), 0.03);
        QCOMPARE(facesOf(torusMesh()).size(), 2U);
    }

    void aPlaneInAFaceLeavesTheSolidWhole() {
        const dmat4 turned = glm::rotate(dmat4(1), 0.7, glm::normalize(dvec3(1, 2, 3)));
        QVERIFY(facesOf(boxMesh(), dvec4(-dvec3(turned[2]), 1), turned).empty());
    }

    void cavitiesStayOpenAtAnySlant() {
        std::vector<Mesh> pieces{boxMesh({3, 3, 1})};
        for (int index = 0; index < 25; ++index) {
            pieces.push_back(insideOut(shifted(index % 2 == 0 ? boxMesh() : sphereMesh(12),
                                               {index % 5 - 2, index / 5 - 2, 0}, {0.3, 0.3, 0.9})));
        }
        const Mesh block = assembled(pieces);
        std::mt19937 random(7);
        std::uniform_real_distribution<double> any(-0.4, 0.4);
        for (int round = 0; round < 60; ++round) {
            const dvec4 plane(glm::normalize(dvec3(any(random), any(random), -1)), any(random));
            const auto faces = facesOf(block, round == 0 ? cutsFrontAway : plane);
            QCOMPARE(faces.size(), 1U);
            QVERIFY(round > 0 || faces[0].holes.size() == 25);
            double area = faces[0].border.area;
            for (const CutLoop& hole : faces[0].holes) {
                area += hole.area;
            }
            VERIFY_NEAR(filledArea(faces[0]), area, 1e-4);
        }
    }

    void solidsThatTouchOrNestKeepFacesAndHatchesOfTheirOwn() {
        const Mesh core = boxMesh(vec3(0.5));
        const std::vector<std::tuple<Mesh, double, double>> cases{
            {assembled({boxMesh(), shifted(boxMesh(), {2, 0, 0})}), 4, 4},
            {assembled({core, boxMesh()}), 4, 1},
            {assembled({boxMesh(), insideOut(core), core}), 3, 1},
        };
        for (const auto& [mesh, outer, inner] : cases) {
            const auto faces = facesOf(mesh);
            QCOMPARE(faces.size(), 2U);
            VERIFY_NEAR(filledArea(faces[0]), outer, 1e-5);
            VERIFY_NEAR(filledArea(faces[1]), inner, 1e-5);
            QCOMPARE(hatchKindsOf(faces, 4), std::vector({0, 1}));
        }
        QCOMPARE(hatchKindsOf(facesOf(torusMesh()), 4), std::vector({0, 0}));
    }

    void faultsOfAMeshAreForgivenButSheetsAndRoomsAreNoSolids() {
        Mesh faulty = sphereMesh();
        for (size_t triangle = 0; triangle < faulty.triangles.size(); ++triangle) {
            uvec3& corners = faulty.triangles[triangle];
            if (triangle % 7 == 0) {
                std::swap(corners.y, corners.z);
            }
            corners = std::abs(faulty.positions[corners.x].y) > 0.99F ? uvec3(0) : corners;
        }
        const auto faces = facesOf(faulty, {0, 0, -1, 0.01});
        QCOMPARE(faces.size(), 1U);
        VERIFY_NEAR(filledArea(faces[0]), pi, 0.05);
        QVERIFY(facesOf(planeMesh(4), {1, 0, 0, 0.1}).empty());
        QVERIFY(facesOf(tubeMesh()).empty());
        const Mesh room = insideOut(boxMesh());
        VERIFY_NEAR(filledArea(facesOf(room).at(0)), 4, 1e-5);
        QVERIFY(cutFacesOf({room.positions, room.triangles, room.parts, dmat4(1), true}, cutsFrontAway).empty());
        QVERIFY(facesOf(assembled({room, shifted(boxMesh(), {0, 0, -0.5}, vec3(0.2F))})).empty());
    }

    void raysMeetWhatThePlaneLeaves() {
        Scene scene;
        const Id box = addObject(scene, boxMesh());
        const Id core = addObject(scene, boxMesh(vec3(0.3F)));
        addObject(scene, boxMesh(), {0, 1, 0}, {.translation = {0, 0, 4}});
        placeSection(scene.look, {{0, 0, 0.1}, {0, 0, 1}});
        ScenePicker picker(scene, poseAt(scene));
        const auto from = [&](double x, double z) {
            return picker.pick({{x, 0, z}, {0, 0, z > 0 ? -1 : 1}}).value_or(RayHit());
        };
        QCOMPARE(from(0, 9).object, core);
        QCOMPARE(from(0.6, 9).object, box);
        QVERIFY(from(0.6, 9).isOnCut);
        VERIFY_NEAR(from(0.6, 9).position.z, 0.1, 1e-6);
        QVERIFY(!from(0.6, -9).isOnCut);
        VERIFY_NEAR(from(0.6, -9).position.z, -1, 1e-6);
        QVERIFY(!picker.isOccluded({{0, 0, 9}, {0, 0, -1}}, 0, 8.8));
        QVERIFY(picker.isOccluded({{0, 0, 9}, {0, 0, -1}}, 0, 9));
        QVERIFY(!picker.pick({{-9, 0, 4}, {1, 0, 0}}));

        scene.nodes.at(box).params.set("object.cutFace", false);
        picker.update(scene, poseAt(scene));
        VERIFY_NEAR(from(0.6, 9).position.z, -1, 1e-6);
    }
};

BURIN_TEST(CutFacesTest)
#include "cut_faces_test.moc"
