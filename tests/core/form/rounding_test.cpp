#include "core/export/mesh/exportable_scene.h"
#include "core/form/rounding.h"
#include "core/lines/lines.h"
#include "core/mesh/solid.h"
#include "core/scene/pose.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class RoundingTest : public QObject {
    Q_OBJECT

    static MeshAsset assetOf(Mesh mesh) { return sceneOf(std::move(mesh)).meshes.begin()->second; }

    /// Eight sides of radius 1 and two flat lids, at y = ±1.
    static Mesh drum(bool faceted) {
        Mesh mesh;
        const auto add = [&](std::array<vec3, 3> corners, bool isLid) {
            const vec3 face = glm::normalize(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
            mesh.triangles.emplace_back(uvec3(0, 1, 2) + uint32_t(mesh.positions.size()));
            for (const vec3 corner : corners) {
                mesh.positions.push_back(corner);
                mesh.normals.push_back(isLid || faceted ? face : corner * vec3(1, 0, 1));
            }
        };
        for (int side = 0; side < 8; ++side) {
            const auto at = [&](int step, float y) {
                return vec3(std::sin(tau * float((side + step) % 8) / 8), y,
                            std::cos(tau * float((side + step) % 8) / 8));
            };
            add({at(0, -1), at(1, -1), at(1, 1)}, false);
            add({at(0, -1), at(1, 1), at(0, 1)}, false);
            add({at(0, 1), at(1, 1), vec3(0, 1, 0)}, true);
            add({at(1, -1), at(0, -1), vec3(0, -1, 0)}, true);
        }
        mesh.parts = {{0, 12}, {12, 20}};
        return mesh;
    }

    static double worstRadiusError(const Mesh& mesh) {
        double worst = 0;
        for (uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
            const SurfacePoint middle{triangle, vec3(1.0F / 3)};
            if (std::abs(interpolate(mesh, mesh.normals, middle).y) < 0.5F) {
                worst = std::max(
                    worst, std::abs(glm::length(interpolate(mesh, mesh.positions, middle) * vec3(1, 0, 1)) - 1.0));
            }
        }
        return worst;
    }

private slots:
    void aDrumGetsRoundAndKeepsItsRims() {
        for (const bool faceted : {false, true}) {
            QVERIFY(worstRadiusError(drum(faceted)) > 0.06);
            const Mesh mesh = *Rounder().rounded(assetOf(drum(faceted))).mesh;
            VERIFY_NEAR(worstRadiusError(mesh), 0, 0.01);
            VERIFY_NEAR(boundsOf(mesh.positions).size().y, 2, 1e-6);
            QVERIFY(isSolid(mesh));
            QCOMPARE(size_t(mesh.parts[1].firstTriangle + mesh.parts[1].triangleCount), mesh.triangles.size());
            for (const vec3 normal : mesh.normals) {
                VERIFY_NEAR(std::abs(normal.y), std::round(std::abs(normal.y)), 1e-5);
            }
        }
    }

    void theAngleRoundsOverHardEdges() {
        const MeshAsset asset = assetOf(drum(false));
        const ParamSet soft = ParamSet().set("object.roundAngle", 100.0);
        QVERIFY(boundsOf(Rounder().rounded(asset, soft).mesh->positions).size().y > 2.1);
    }

    void aBoxStaysAsItIs() { QVERIFY(Rounder().rounded(assetOf(boxMesh())).mesh->positions == boxMesh().positions); }

    void aBentSkinDoesNotCrack() {
        Mesh mesh = drum(false);
        mesh.skin.perVertex = 2;
        for (const vec3 position : mesh.positions) {
            const float weight = 0.5F + 0.3F * position.y + 0.15F * position.x;
            mesh.skin.joints.insert(mesh.skin.joints.end(), {0, uint16_t(position.z > 0.1F ? 1 : 2)});
            mesh.skin.weights.insert(mesh.skin.weights.end(), {1 - weight, weight});
        }
        const Mesh rounded = *Rounder().rounded(assetOf(mesh)).mesh;
        const Deformation bend{
            {mat4(1), glm::rotate(mat4(1), 0.6F, vec3(0, 0, 1)), glm::translate(mat4(1), vec3(0.3F))}};
        Mesh posed = rounded;
        for (size_t vertex = 0; vertex < posed.positions.size(); ++vertex) {
            posed.positions[vertex] = deformVertex(rounded, bend, vertex).position;
        }
        QVERIFY(isSolid(posed));
    }

    void aCutMeshKeepsTheCurveOfTheWholeOne() {
        MeshAsset asset = assetOf(drum(false));
        Mesh cut = *asset.mesh;
        const uvec3 whole = cut.triangles.front();
        const uint32_t middle = appendBlend(cut, {whole, vec3(1.0F / 3)});
        cut.triangles.front().z = middle;
        cut.triangles.insert(cut.triangles.end(), {{whole.y, whole.z, middle}, {whole.z, whole.x, middle}});
        cut.parts.back().triangleCount += 2;
        const MeshRef uncut = asset.mesh;
        asset = assetOf(cut);
        asset.uncut = uncut;
        VERIFY_NEAR(worstRadiusError(*Rounder().rounded(asset).mesh), 0, 0.01);
    }

    void linesAndDirectionsComeAlong() {
        MeshAsset asset = assetOf(drum(false));
        asset.lines = classicLines(*asset.mesh, asset.directions);
        const MeshAsset rounded = Rounder().rounded(asset);
        QCOMPARE(rounded.directions.size(), rounded.mesh->positions.size());
        for (size_t triangle = 0; triangle < rounded.mesh->triangles.size(); ++triangle) {
            const uint32_t vertex = rounded.mesh->triangles[triangle].x;
            if (std::abs(rounded.mesh->normals[vertex].y) < 0.5F) {
                VERIFY_NEAR(rounded.lines.triangles[triangle][0].coordinates.x, rounded.mesh->positions[vertex].y,
                            1e-5);
            }
        }
    }

    void exportsChangeOnlyWhenAsked() {
        Scene scene = sceneOf(drum(false));
        ParamSet& params = scene.nodes.begin()->second.params;
        params.set("object.round", QString("drawn"));
        QCOMPARE(triangleCount(exportableScene(scene, {})), triangleCount(scene));
        params.set("object.round", QString("exported"));
        QVERIFY(triangleCount(exportableScene(scene, {})) > 4 * triangleCount(scene));
    }
};

BURIN_TEST(RoundingTest)
#include "rounding_test.moc"
