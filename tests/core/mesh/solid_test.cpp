#include "core/base/parallel_loops.h"
#include "core/mesh/solid.h"
#include "core/mesh/spatial_order.h"
#include "core/mesh/weld.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <random>
#include <set>

using namespace burin;
using namespace burin::test;

class SolidTest : public QObject {
    Q_OBJECT

    static Mesh insideOut(Mesh mesh) {
        for (uvec3& triangle : mesh.triangles) {
            std::swap(triangle.x, triangle.y);
        }
        return mesh;
    }

    static Mesh sideBySide(Mesh first, const Mesh& second) {
        const auto offset = uint32_t(first.positions.size());
        for (const vec3 position : second.positions) {
            first.positions.push_back(position + vec3(5, 0, 0));
        }
        for (const uvec3 triangle : second.triangles) {
            first.triangles.push_back(triangle + offset);
        }
        return first;
    }

private slots:
    void closedShapesAreSolidDespiteTheirSeams() {
        QVERIFY(isSolid(boxMesh()));
        QVERIFY(isSolid(sphereMesh()));
        QVERIFY(isSolid(sideBySide(torusMesh(), boxMesh())));
    }

    void anyHoleOrTurnedFaceShowsTheInside() {
        QVERIFY(!isSolid(tubeMesh()));
        QVERIFY(!isSolid(planeMesh()));
        QVERIFY(!isSolid(insideOut(boxMesh())));
        QVERIFY(!isSolid(sideBySide(boxMesh(), insideOut(boxMesh(vec3(0.1F))))));
        Mesh holed = torusMesh();
        holed.triangles.pop_back();
        QVERIFY(!isSolid(holed));
        Mesh turned = torusMesh();
        std::swap(turned.triangles[9].x, turned.triangles[9].y);
        QVERIFY(!isSolid(turned));
    }

    void shuffledTrianglesComeTogetherWithinTheirParts() {
        Mesh mesh = planeMesh(80);
        std::shuffle(mesh.triangles.begin(), mesh.triangles.end(), std::mt19937(7));
        const auto count = uint32_t(mesh.triangles.size());
        mesh.parts = {{0, 100}, {100, count - 100}};
        const std::vector<uint32_t> places = spatialPlaces(mesh);
        QCOMPARE(std::set(places.begin(), places.end()).size(), count);
        std::vector<vec3> path(count);
        for (uint32_t triangle = 0; triangle < count; ++triangle) {
            QCOMPARE(places[triangle] < 100, triangle < 100);
            path.at(places[triangle]) = mesh.positions[mesh.triangles[triangle].x];
        }
        const double length =
            parallelSum(count - 1, [&](size_t step) { return glm::distance(path[step], path[step + 1]); });
        QVERIFY(length > 1 && length / count < 0.05);
    }

    void pointsAlongTrianglesAreTheSameInAnotherOrder() {
        Mesh mesh = boxMesh();
        mesh.positions.insert(mesh.positions.begin(), vec3(5));
        std::ranges::reverse(mesh.triangles);
        for (uvec3& corners : mesh.triangles) {
            corners += 1U;
        }
        const Welding plain = weldByPosition(mesh.positions);
        const Welding along = weldAlongTriangles(mesh);
        QCOMPARE(along.pointCount, 9U);
        QCOMPARE(along.pointOfVertex[mesh.triangles[0].x], 0U);
        QCOMPARE(along.pointOfVertex[mesh.triangles[0].z], 2U);
        QCOMPARE(along.pointOfVertex[0], 8U);
        std::set<std::pair<uint32_t, uint32_t>> pairs;
        for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
            pairs.emplace(plain.pointOfVertex[vertex], along.pointOfVertex[vertex]);
        }
        QCOMPARE(pairs.size(), 9U);
    }

    void onlyScatteredTrianglesAreGathered() {
        const Mesh orderly = planeMesh(80);
        Mesh mesh = orderly;
        gatherScatteredTriangles(mesh);
        QVERIFY(mesh == orderly);

        std::shuffle(mesh.triangles.begin(), mesh.triangles.end(), std::mt19937(7));
        const Mesh scattered = mesh;
        gatherScatteredTriangles(mesh);
        QVERIFY(mesh.positions == orderly.positions);
        const std::vector<uint32_t> places = spatialPlaces(scattered);
        for (size_t triangle = 0; triangle < places.size(); ++triangle) {
            QVERIFY(mesh.triangles[places[triangle]] == scattered.triangles[triangle]);
        }
        QVERIFY(mesh.triangles != scattered.triangles);
    }
};

BURIN_TEST(SolidTest)
#include "solid_test.moc"
