#include "core/direction/shape_directions.h"
#include "core/samples/arm.h"
#include "tests/core/direction/direction_checks.h"

#include <random>

using namespace burin;
using namespace burin::test;

class ShapeDirectionsTest : public QObject {
    Q_OBJECT

    static Mesh moved(Mesh mesh, const mat3& linear, vec3 offset = vec3(0)) {
        for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
            mesh.positions[vertex] = linear * mesh.positions[vertex] + offset;
            mesh.normals[vertex] = normalizeOr(linear * mesh.normals[vertex], {0, 1, 0});
        }
        return mesh;
    }

    static Mesh withEveryEdgeASeam(const Mesh& mesh) {
        std::vector<uint32_t> sources;
        std::vector<uvec3> triangles;
        for (const uvec3 triangle : mesh.triangles) {
            triangles.push_back(uvec3(0, 1, 2) + uint32_t(sources.size()));
            sources.insert(sources.end(), {triangle.x, triangle.y, triangle.z});
        }
        return withVertices(mesh, sources, triangles);
    }

    static double worst(const Mesh& mesh, const std::function<vec3(vec3)>& wanted, float detail = 0.5F) {
        return worstDegrees(mesh, directionsFromShape(mesh, detail), wanted);
    }

    const mat3 m_tilt = glm::mat3_cast(glm::quat(vec3(0.5F, 0.3F, 1.1F)));

private slots:
    void aTubeIsRingedAtAnyScaleAndPlace() {
        for (const float scale : {1e-6F, 1.0F, 1e6F}) {
            const Mesh tube = moved(tubeMesh(), m_tilt * scale, vec3(100 * scale));
            VERIFY_NEAR(worst(tube, [&](vec3) { return m_tilt[1]; }), 0, 1);
        }
    }

    void aRingIsRingedAtAnyTessellation() {
        for (const int segments : {16, 64, 300}) {
            VERIFY_NEAR(worst(torusMesh(1, 0.25F, segments), [](vec3 at) { return glm::cross(vec3(0, 1, 0), at); }), 0,
                        8);
        }
    }

    void aRimDoesNotTurnTheLinesOfItsPot() {
        const Mesh pot = parametricMesh(96, 200, [](vec2 uv) {
            // Up the outside of a thin wall, over the rim and down the inside.
            const float height = std::sin(uv.y * pi);
            const float radius = 0.8F + 0.25F * std::sin(height * 2.5F) + 0.04F * std::cos(uv.y * pi);
            return vec3(radius * std::sin(uv.x * tau), height * 1.3F, radius * std::cos(uv.x * tau));
        });
        VERIFY_NEAR(worst(pot, [](vec3) { return vec3(0, 1, 0); }), 0, 10);
    }

    void signsAgreeBetweenNeighbours() {
        const Mesh torus = torusMesh();
        const std::vector<vec3> directions = directionsFromShape(torus, 0.5F);
        for (const uvec3 triangle : torus.triangles) {
            QVERIFY(glm::dot(directions[triangle.x], directions[triangle.y]) > 0);
        }
    }

    void aFatRingIsRingedToo() {
        VERIFY_NEAR(worst(torusMesh(1, 0.6F), [](vec3 at) { return glm::cross(vec3(0, 1, 0), at); }), 0, 8);
    }

    void aSphereGetsLevelLines() {
        VERIFY_NEAR(worst(sphereMesh(), [](vec3) { return vec3(0, 1, 0); }), 0, 2);
    }

    void flatFacesAreRuledParallelToTheirEdges() {
        for (const Mesh& shape : {boxMesh(), boxMesh({1, 2, 7}), planeMesh(), planeMesh(9)}) {
            const Mesh mesh = moved(shape, m_tilt);
            const std::vector<vec3> directions = directionsFromShape(mesh, 0.5F);
            for (size_t vertex = 0; vertex < directions.size(); ++vertex) {
                const vec3 local = glm::abs(directions[vertex] * m_tilt);
                VERIFY_NEAR(std::max({local.x, local.y, local.z}), 1, 1e-4);
                VERIFY_NEAR(glm::dot(directions[vertex], mesh.normals[vertex]), 0, 1e-3);
            }
        }
    }

    void seamsLeaveNoTraceAndRunsAgree() {
        const Mesh torus = torusMesh();
        const std::vector<vec3> whole = directionsFromShape(torus, 0.5F);
        QVERIFY(whole == directionsFromShape(torus, 0.5F));
        const std::vector<vec3> cut = directionsFromShape(withEveryEdgeASeam(torus), 0.5F);
        std::map<uint32_t, vec3> seen;
        for (size_t corner = 0; corner < cut.size(); ++corner) {
            const uint32_t vertex = torus.triangles[corner / 3][int(corner % 3)];
            QCOMPARE(cut[corner], seen.try_emplace(vertex, cut[corner]).first->second);
            VERIFY_NEAR(degreesBetween(cut[corner], whole[vertex]), 0, 3);
        }
    }

    void detailDecidesWhetherFingersAreFollowed() {
        Scene scene = armSample();
        bakeAll(scene);
        const MeshAsset& arm = scene.meshes.begin()->second;
        const auto meanErrorOnThumb = [&](float detail) {
            const std::vector<vec3> directions = directionsFromShape(*arm.mesh, detail);
            const Skin& skin = scene.skins.begin()->second;
            double sum = 0;
            int count = 0;
            for (size_t vertex = 0; vertex < directions.size(); ++vertex) {
                const QString name = scene.nodes.at(skin.joints[arm.mesh->skin.joints[vertex * 4]]).name;
                if (name == "Thumb 2" || name == "Thumb 3") {
                    sum += degreesBetween(directions[vertex], vec3(arm.directions[vertex]));
                    ++count;
                }
            }
            return sum / count;
        };
        VERIFY_NEAR(meanErrorOnThumb(0.5F), 0, 15);
        QVERIFY(meanErrorOnThumb(0) > 2 * meanErrorOnThumb(0.5F));
    }

    void anyTriangleSoupGetsUnitDirections() {
        std::mt19937 random(3);
        for (int round = 0; round < 200; ++round) {
            // Points on a tiny lattice give repeated, collinear and non-manifold triangles.
            Mesh mesh;
            const uint32_t span = 1 + random() % 3;
            for (int vertex = 0; vertex < 12; ++vertex) {
                mesh.positions.push_back(uvec3{random() % span, random() % span, random() % 3});
                mesh.normals.emplace_back(0, 0, 1);
            }
            for (int triangle = 0; triangle <= round % 20; ++triangle) {
                mesh.triangles.push_back({random() % 12, random() % 12, random() % 12});
            }
            QCOMPARE(worst(mesh, [](vec3) { return vec3(0); }, float(round % 3) / 2), 0.0);
        }
    }
};

BURIN_TEST(ShapeDirectionsTest)
#include "shape_directions_test.moc"
