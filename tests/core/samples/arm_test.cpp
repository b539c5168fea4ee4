#include "core/direction/skeleton.h"
#include "core/samples/arm.h"
#include "tests/support/test.h"

#include <numeric>

using namespace burin;

class ArmTest : public QObject {
    Q_OBJECT

    const Scene m_scene = armSample();
    const Mesh& m_mesh = *m_scene.meshes.begin()->second.mesh;

    dvec3 boneDirection(const QString& name, const Moment& moment) const {
        for (const Bone& bone : skeletonOf(m_scene, poseAt(m_scene, moment))) {
            if (m_scene.nodes.at(bone.joint).name == name) {
                return glm::normalize(bone.tail - bone.head);
            }
        }
        return dvec3(0);
    }

private slots:
    void theSkinIsOneClosedSurfaceFacingOut() {
        QVERIFY(m_mesh.triangles.size() >= 15'000 && m_mesh.triangles.size() <= 30'000);
        std::set<std::pair<uint32_t, uint32_t>> edges;
        for (size_t index = 0; index < m_mesh.triangles.size(); ++index) {
            const uvec3 triangle = m_mesh.triangles[index];
            QVERIFY(glm::dot(areaVector(m_mesh, index), m_mesh.normals[triangle.x]) > 0);
            for (int side = 0; side < 3; ++side) {
                QVERIFY(edges.emplace(triangle[side], triangle[(side + 1) % 3]).second);
            }
        }
        QVERIFY(std::ranges::all_of(edges, [&](auto edge) { return edges.contains({edge.second, edge.first}); }));
        QCOMPARE(m_mesh.positions.size() + m_mesh.triangles.size() - edges.size() / 2, 2U);
    }

    void weightsSumToOne() {
        for (size_t vertex = 0; vertex < m_mesh.positions.size(); ++vertex) {
            const auto first = m_mesh.skin.weights.begin() + ptrdiff_t(vertex * 4);
            VERIFY_NEAR(std::accumulate(first, first + 4, 0.0), 1, 1e-5);
        }
    }

    void flexBendsTheElbowByARightAngle() {
        VERIFY_NEAR(glm::dot(boneDirection("Forearm", {}), boneDirection("Forearm", {"Flex", 1})), 0, 1e-3);
    }

    void clipsLoop() {
        const Id arm = objectsOf(m_scene).front();
        for (const ClipRef& clip : m_scene.clips) {
            const auto at = [&](double seconds) {
                return worldPositions(m_scene, poseAt(m_scene, {clip->name, seconds}), arm);
            };
            QVERIFY(at(0) == at(clip->seconds));
            QVERIFY(at(0) != at(clip->seconds / 3));
        }
    }
};

BURIN_TEST(ArmTest)
#include "arm_test.moc"
