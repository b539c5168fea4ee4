#include "core/paint/subdivide.h"
#include "tests/core/paint/canvas.h"

using namespace burin;
using namespace burin::test;

class SubdivideTest : public QObject {
    Q_OBJECT

private slots:
    void aSmallBudgetIsSpentAroundTheBrush() {
        Canvas canvas(sceneOf(boxMesh()));
        subdivideFor(canvas.asset(), {0, 0, 1}, mat3(100), 2000);
        const PaintSurface surface(canvas.asset().mesh);
        QVERIFY(surface.mesh->triangles.size() < 6000);
        QCOMPARE(openLength(*surface.mesh), 0.0F);
        VERIFY_NEAR(glm::length(areaVector(*surface.mesh, surface.nearestTo({0.02, 0, 1}).triangle)), 0, 0.004 * 0.004);
    }

    void allAttributesCarryOver() {
        Mesh mesh = planeMesh(2);
        mesh.parts = {{0, 4}, {4, 4}};
        mesh.skin.perVertex = 1;
        mesh.morphs.resize(1);
        std::vector<vec4> paint;
        for (const vec3 position : mesh.positions) {
            mesh.skin.joints.push_back(position.x > 0.5F ? 1 : 0);
            mesh.skin.weights.push_back(1);
            mesh.morphs[0].positionOffsets.emplace_back(0, 0, position.y);
            paint.emplace_back(0, paint.size() % 2 == 0 ? 1 : -1, 0, position.x / 2 + 0.5F);
        }
        MeshAsset asset{.mesh = std::make_shared<const Mesh>(mesh), .directions = DirectionField(paint)};
        asset.lines = solveLines(mesh, asset.directions, true);
        const float slope = asset.lines.triangles[0][0].lineGradient.y;
        subdivideFor(asset, {}, mat3(2));

        const Mesh& fine = *asset.mesh;
        QVERIFY(fine.triangles.size() > 200 && asset.lines.hasCross);
        QCOMPARE(fine.parts[1].firstTriangle + fine.parts[1].triangleCount, fine.triangles.size());
        for (size_t vertex = 0; vertex < fine.positions.size(); ++vertex) {
            const vec3 position = fine.positions[vertex];
            const Deformation lift{{mat4(1), glm::translate(mat4(1), {0, 0, 1})}, {1}};
            VERIFY_NEAR(deformVertex(fine, lift, vertex).position.z, position.y + std::max(position.x, 0.0F), 1e-5);
            VERIFY_NEAR(fine.uvs[vertex].x, position.x / 2 + 0.5, 1e-6);
            VERIFY_NEAR(asset.directions[vertex].w, position.x / 2 + 0.5, 1e-6);
            VERIFY_NEAR(std::abs(asset.directions[vertex].y), 1, 1e-6);
        }
        for (uint32_t triangle = 0; triangle < fine.triangles.size(); ++triangle) {
            const vec3 middle = interpolate(fine, fine.positions, {triangle, vec3(1.0F / 3)});
            QCOMPARE(triangle < fine.parts[0].triangleCount, middle.y < 0);
            VERIFY_NEAR(asset.lines.triangles[triangle][0].coordinates.x,
                        slope * fine.positions[fine.triangles[triangle].x].y, 1e-5);
        }
    }
};

BURIN_TEST(SubdivideTest)
#include "subdivide_test.moc"
