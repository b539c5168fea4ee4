#include "core/files/scene_codec.h"
#include "core/form/modelling.h"
#include "core/form/relief.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <random>

using namespace burin;
using namespace burin::test;

class ReliefTest : public QObject {
    Q_OBJECT

    static ReliefField reliefOf(Mesh mesh) { return measureRelief(std::make_shared<const Mesh>(std::move(mesh))); }

    /// Gently domed, with a groove at x = -0.4 and a ridge at x = 0.4.
    static Mesh groovedSheet(int cells, float scale = 1, float noise = 0) {
        return parametricMesh(cells, cells, [=](vec2 at) {
            const vec2 place = at * 2.0F - 1.0F;
            const auto bell = [&](float middle) { return std::exp(-std::pow((place.x - middle) / 0.04F, 2.0F)); };
            std::minstd_rand chance(
                uint32_t(std::lround(at.x * cells) * 7919 + std::lround(at.y * cells) * 104729 + 1));
            chance.discard(3);
            const float rough = noise * (float(chance() % 1000) / 500 - 1);
            return vec3(place, 0.02F * (bell(0.4F) - bell(-0.4F)) - 0.2F * glm::dot(place, place) + rough) * scale;
        });
    }

    static vec4 meanNear(const ReliefField& relief, float x, float width = 0.012F) {
        const auto scale = float(boundsOf(relief.mesh->positions).max.x);
        vec4 sum(0);
        float count = 0;
        for (size_t vertex = 0; vertex < relief.values.size(); ++vertex) {
            if (const vec3 at = relief.mesh->positions[vertex] / scale;
                std::abs(at.x - x) < width && std::abs(at.y) < 0.5F) {
                sum += relief.values[vertex];
                ++count;
            }
        }
        return sum / count;
    }

private slots:
    void findsGroovesAndRidgesAtAnySizeAndDensity() {
        for (const auto& [cells, scale] : {std::pair(100, 1.0F), std::pair(200, 1e-4F), std::pair(200, 1e4F)}) {
            const ReliefField relief = reliefOf(groovedSheet(cells, scale));
            QVERIFY(meanNear(relief, -0.4F).w < -0.6F);
            QVERIFY(meanNear(relief, 0.4F).w > 0.6F);
            VERIFY_NEAR(meanNear(relief, 0).w, 0, 0.03);
            QVERIFY2(meanNear(relief, 0.44F).x > meanNear(relief, 0.36F).x + 0.3F, "A ridge's flanks lean outwards.");
        }
    }

    void grainIsNoRelief() {
        const ReliefField relief = reliefOf(groovedSheet(400, 1, 5e-5F));
        for (size_t vertex = 0; vertex < relief.values.size(); ++vertex) {
            if (glm::length(relief.mesh->positions[vertex]) < 0.15F) {
                VERIFY_NEAR(relief.values[vertex].w, 0, 0.16);
            }
        }
    }

    void planesHaveNone() {
        for (const Mesh& mesh : {boxMesh(), planeMesh(40)}) {
            for (const vec4 value : reliefOf(mesh).values.toVector()) {
                QCOMPARE(value, vec4(0));
            }
        }
    }

    void aBallIsOnlyRound() {
        const ReliefField relief = reliefOf(sphereMesh(96));
        for (size_t vertex = 0; vertex < relief.values.size(); ++vertex) {
            if (const vec3 normal = relief.mesh->normals[vertex]; std::abs(normal.y) < 0.9F) {
                VERIFY_NEAR(glm::distance(relief.values[vertex], vec4(normal, 0)), 0, 0.03);
            }
        }
    }

    void degenerateMeshesGiveNumbers() {
        Mesh mesh = sphereMesh(8);
        mesh.triangles.insert(mesh.triangles.end(), {{0, 0, 0}, {1, 1, 2}, mesh.triangles[20]});
        Mesh point = planeMesh();
        std::ranges::fill(point.positions, vec3(3));
        for (const Mesh& each : {mesh, point}) {
            const std::vector<vec4> values = reliefOf(each).values.toVector();
            QCOMPARE(values.size(), each.positions.size());
            QVERIFY(std::ranges::all_of(values, [](vec4 value) { return glm::length(value) < 2; }));
        }
    }

    void aSavedSceneKeepsIt() {
        Scene scene = sceneOf(groovedSheet(40));
        QVERIFY(missingRelief(scene).empty());
        scene.materials.begin()->second.set("material.modelling", 1.0);
        QCOMPARE(missingRelief(scene).size(), size_t(1));
        measureMissingRelief(scene, {});
        Warnings warnings;
        Scene reopened = decodeScene(encodeScene(scene, SceneEncoding::File, {}), {}, {}, warnings);
        QVERIFY(missingRelief(reopened).empty());
        QVERIFY(reopened.meshes.begin()->second.relief.values == scene.meshes.begin()->second.relief.values);

        MeshAsset& asset = reopened.meshes.begin()->second;
        asset.mesh = std::make_shared<const Mesh>(groovedSheet(40, 2));
        QCOMPARE(missingRelief(reopened).size(), size_t(1));
    }

    void itCanBeCancelled() {
        const Progress refusing([](float, const std::string&) { return false; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, measureRelief(std::make_shared<const Mesh>(sphereMesh()), refusing));
    }
};

BURIN_TEST(ReliefTest)
#include "relief_test.moc"
