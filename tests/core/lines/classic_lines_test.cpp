#include "core/lines/lines.h"
#include "tests/core/lines/fields.h"
#include "tests/support/line_score.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;

class ClassicLinesTest : public QObject {
    Q_OBJECT

private slots:
    void aSphereKeepsItsRingsUpToThePoles() {
        for (const int segments : {12, 64, 128, 200}) {
            const Mesh mesh = test::sphereMesh(segments);
            const LineField lines = classicLines(mesh, test::constantField(mesh));
            for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
                for (int corner = 0; corner < 3; ++corner) {
                    VERIFY_NEAR(lines.triangles[triangle][corner].coordinates.x,
                                mesh.positions[mesh.triangles[triangle][corner]].y, 1e-6);
                }
            }
        }
    }

    void everyFaceOfABoxGetsTwoSetsOfLines() {
        const Mesh mesh = test::boxMesh({1, 2, 3});
        for (const LineTriangle& triangle : classicLines(mesh, test::constantField(mesh)).triangles.toVector()) {
            for (const LineCorner& corner : triangle) {
                VERIFY_NEAR(glm::length(corner.lineGradient), 1, 1e-5);
                VERIFY_NEAR(glm::length(corner.crossGradient), 1, 1e-5);
                VERIFY_NEAR(glm::dot(corner.lineGradient, corner.crossGradient), 0, 1e-5);
            }
        }
    }

    void linesRunOnOverTheLongEdgesOfARoundedTop() {
        const Mesh mesh = test::parametricMesh(8, 8, [](vec2 uv) {
            const float side = uv.x * 2 - 1;
            return vec3(side * 0.37F, -std::max(std::abs(side) - 0.5F, 0.0F), -uv.y * 2);
        });
        const LineField lines = classicLines(mesh, test::constantField(mesh));
        QCOMPARE(test::scoreOf(mesh, test::constantField(mesh), lines).brokenEdges, 0);
        VERIFY_NEAR(std::abs(lines.triangles[(4 * 8 + 4) * 2][0].lineGradient.x), 1, 0.1);
    }

    void gradientsDoNotStepAtAUvSeam() {
        const Mesh mesh = test::torusMesh();
        const LineField lines = classicLines(mesh, DirectionField(mesh.positions.size(), vec4(0.6F, 0, 0.8F, 1)));
        std::vector<vec3> gradients(mesh.positions.size());
        for (size_t corner = 0; corner < mesh.triangles.size() * 3; ++corner) {
            gradients[mesh.triangles[corner / 3][int(corner % 3)]] =
                lines.triangles[corner / 3][corner % 3].lineGradient;
        }
        for (size_t first = 0; first < gradients.size(); first += 65) {
            QVERIFY(glm::length(gradients[first]) > 0.5F);
            VERIFY_NEAR(glm::distance(gradients[first], gradients[first + 64]), 0, 1e-6);
        }
    }

    void aDistantMeshIsCentredOnZero() {
        Mesh mesh = test::tubeMesh();
        for (vec3& position : mesh.positions) {
            position += 5000.0F;
        }
        for (const LineTriangle& triangle : classicLines(mesh, test::constantField(mesh)).triangles.toVector()) {
            QVERIFY(std::abs(triangle[0].coordinates.x) < 1.05F && std::abs(triangle[0].coordinates.y) < 0.55F);
        }
    }
};

BURIN_TEST(ClassicLinesTest)
#include "classic_lines_test.moc"
