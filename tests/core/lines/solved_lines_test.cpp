#include "core/lines/lines.h"
#include "tests/core/lines/fields.h"
#include "tests/support/line_score.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <random>

using namespace burin;
using namespace burin::test;

class SolvedLinesTest : public QObject {
    Q_OBJECT

    static LineScore solvedScore(const Mesh& mesh, const DirectionField& directions) {
        return scoreOf(mesh, directions, solveLines(mesh, directions, false));
    }

    static DirectionField withRandomSigns(const DirectionField& directions, std::mt19937& random) {
        std::vector<vec4> values = directions.toVector();
        for (vec4& value : values) {
            value = vec4(vec3(value) * (random() % 2 == 0 ? 1.0F : -1.0F), 1);
        }
        return DirectionField(values);
    }

    /// Adds holes, reversed faces, fins, slivers, doubles and faces without area.
    static Mesh damaged(Mesh mesh, std::mt19937& random) {
        for (const uvec3 triangle : std::exchange(mesh.triangles, {})) {
            const auto added = uint32_t(mesh.positions.size());
            const auto fault = random() % 150;
            if (fault == 1 || fault == 2) {
                const vec3 middle = (mesh.positions[triangle.x] + mesh.positions[triangle.y]) / 2.0F;
                mesh.positions.push_back(middle + mesh.normals[triangle.x] * (fault == 1 ? 0.03F : 0.0F));
                mesh.normals.push_back(vec3(mesh.normals[triangle.x]));
                mesh.triangles.emplace_back(triangle.x, triangle.y, added);
            }
            if (fault == 2) {
                mesh.triangles.emplace_back(triangle.x, added, triangle.z);
                mesh.triangles.emplace_back(added, triangle.y, triangle.z);
            } else if (fault != 0) {
                mesh.triangles.push_back(fault > 100 ? uvec3(triangle.x, triangle.z, triangle.y) : triangle);
            }
            if (fault == 3 || fault == 4) {
                mesh.triangles.emplace_back(triangle.y, triangle.x, fault == 3 ? triangle.z : triangle.x);
            }
        }
        return mesh;
    }

private slots:
    void aConstantDirectionGivesTheClassicLines() {
        std::mt19937 random(1);
        for (const Mesh& mesh : {sphereMesh(), torusMesh(), boxMesh(), planeMesh(3)}) {
            for (const vec3 axis : {vec3(0, 1, 0), vec3(0, 0, -1), vec3(1, 2, -3)}) {
                const DirectionField directions = withRandomSigns(constantField(mesh, axis), random);
                const LineField classic = classicLines(mesh, directions);
                const LineField solved = solveLines(mesh, directions, false);
                QCOMPARE(solved.period, classic.period);
                for (size_t corner = 0; corner < mesh.triangles.size() * 3; ++corner) {
                    if (glm::length(areaVector(mesh, corner / 3)) > 1e-7F) {
                        VERIFY_NEAR(solved.triangles[corner / 3][corner % 3].coordinates.x,
                                    classic.triangles[corner / 3][corner % 3].coordinates.x, 0);
                    }
                }
            }
        }
    }

    void aRingClosesBothWaysWithoutAFork() {
        for (const int segments : {8, 64, 200}) {
            const Mesh mesh = torusMesh(1, 0.3F, segments);
            const DirectionField directions = fieldOn(mesh, aroundY);
            const LineField lines = solveLines(mesh, directions, true);
            VERIFY_SCORE(scoreOf(mesh, directions, lines, 0), 0.999, 0);
            VERIFY_SCORE(scoreOf(mesh, directions, lines, 1), segments > 8 ? 0.999 : 0.9, 0);
        }
    }

    void theCutOfARingStaysUnseenFromAfar() {
        const Mesh mesh = torusMesh();
        const DirectionField directions = fieldOn(mesh, aroundY);
        LineField lines = solveLines(mesh, directions, false);
        lines.period *= 8;
        VERIFY_SCORE(scoreOf(mesh, directions, lines), 0.999, 0);
    }

    void linesRunAlongAWireThinnerThanThePeriod() {
        const Mesh mesh = tubeMesh(0.002F, 2, 12);
        VERIFY_SCORE(solvedScore(mesh, fieldOn(mesh, aroundY)), 0.99, 0.05);
    }

    void signsDoNotMatter() {
        std::mt19937 random(2);
        const Mesh mesh = torusMesh();
        VERIFY_SCORE(solvedScore(mesh, withRandomSigns(fieldOn(mesh, aroundY), random)), 0.999, 0);
    }

    void linesTurnHalfWayAroundASingularity() {
        const Mesh mesh = planeMesh(60);
        for (const float index : {0.5F, -0.5F}) {
            const auto turning = [&](vec3 position) {
                const float angle = index * std::atan2(position.y - 0.11F, position.x - 0.07F);
                return vec3(std::cos(angle), std::sin(angle), 0);
            };
            VERIFY_SCORE(solvedScore(mesh, fieldOn(mesh, turning)), 0.97, 0.001);
        }
    }

    void aOneSidedBandGetsLines() {
        const Mesh mesh = parametricMesh(80, 8, [](vec2 uv) {
            const float side = (uv.y - 0.5F) * 0.5F;
            const float ring = 1 + side * std::cos(uv.x * pi);
            return vec3(ring * std::sin(uv.x * tau), side * std::sin(uv.x * pi), ring * std::cos(uv.x * tau));
        });
        const DirectionField directions = fieldOn(mesh, aroundY);
        const LineField lines = solveLines(mesh, directions, true);
        VERIFY_SCORE(scoreOf(mesh, directions, lines, 0), 0.99, 0);
        VERIFY_SCORE(scoreOf(mesh, directions, lines, 1), 0.99, 0);
    }

    void aPatchAtRightAnglesTurns() {
        const Mesh mesh = planeMesh(80);
        const auto patched = [](vec3 position) {
            const float angle = pi / 2 * glm::smoothstep(0.3F, 0.4F, glm::length(position));
            return vec3(std::cos(angle), std::sin(angle), 0);
        };
        const DirectionField directions = fieldOn(mesh, patched);
        const LineField lines = solveLines(mesh, directions, false);
        VERIFY_SCORE(scoreOf(mesh, directions, lines), 0.95, 0.005);
        QVERIFY(std::abs(glm::normalize(lines.triangles[(40 * 80 + 40) * 2][0].lineGradient).x) > 0.97F);
    }

    void aSeamInTheDirectionsStaysSharp() {
        Mesh mesh = planeMesh(8);
        std::ranges::for_each(mesh.positions, [](vec3& position) { position.y += 0.013F; });
        std::vector<uint32_t> sources;
        std::vector<vec4> values;
        for (uvec3& triangle : mesh.triangles) {
            const bool left =
                (mesh.positions[triangle.x] + mesh.positions[triangle.y] + mesh.positions[triangle.z]).x < 0;
            sources.insert(sources.end(), {triangle.x, triangle.y, triangle.z});
            triangle = uint32_t(values.size()) + uvec3(0, 1, 2);
            values.insert(values.end(), 3, left ? vec4(0, 1, 0, 1) : vec4(0.8F, 0.6F, 0, 1));
        }
        mesh = withVertices(mesh, sources, mesh.triangles);
        const LineField lines = solveLines(mesh, DirectionField(values), false);
        for (size_t corner = 0; corner < values.size(); ++corner) {
            const vec3 gradient = lines.triangles[corner / 3][corner % 3].lineGradient;
            VERIFY_NEAR(glm::distance(alignedWith(gradient, values[corner]), vec3(values[corner])), 0, 1e-4);
        }
    }

    void aDamagedMeshStillGetsLines() {
        std::mt19937 random(3);
        for (const int segments : {24, 64, 128}) {
            const Mesh mesh = damaged(torusMesh(1, 0.3F, segments), random);
            const DirectionField directions = withRandomSigns(fieldOn(mesh, aroundY), random);
            const LineField lines = solveLines(mesh, directions, true);
            QVERIFY(isFinite(lines));
            VERIFY_SCORE(scoreOf(mesh, directions, lines), 0.98, 0.01);
        }
    }

    void nonsenseGivesFiniteLines() {
        std::mt19937 random(4);
        const auto anyVector = [&](vec3) {
            return vec3{int(random() % 5) - 2, int(random() % 5) - 2, int(random() % 5) - 2};
        };
        for (int round = 0; round < 40; ++round) {
            Mesh mesh = round < 4 ? sphereMesh(40) : Mesh();
            for (int vertex = 0; vertex < round && round >= 4; ++vertex) {
                mesh.positions.push_back(anyVector({}) * (round % 8 == 0 ? 0.0F : 1.0F));
                mesh.normals.emplace_back(0, 1, 0);
            }
            for (int triangle = 0; triangle < round * round && round >= 4; ++triangle) {
                mesh.triangles.push_back({random() % round, random() % round, random() % round});
            }
            const DirectionField directions = fieldOn(mesh, anyVector);
            const LineField lines = solveLines(mesh, directions, true);
            QCOMPARE(lines.triangles.size(), mesh.triangles.size());
            QVERIFY(isFinite(lines) && isFinite(classicLines(mesh, directions)));
        }
        QVERIFY(solveLines({}, {}, true).empty());
    }

    void scaleChangesNothing() {
        const Mesh mesh = torusMesh();
        const DirectionField directions = fieldOn(mesh, aroundY);
        const LineField expected = solveLines(mesh, directions, false);
        for (const float scale : {1.0F / 65536, 65536.0F}) {
            Mesh scaled = mesh;
            std::ranges::for_each(scaled.positions, [&](vec3& position) { position *= scale; });
            const LineField lines = solveLines(scaled, directions, false);
            for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
                VERIFY_NEAR(lines.triangles[triangle][0].coordinates.x / scale,
                            expected.triangles[triangle][0].coordinates.x, 1e-5);
            }
        }
    }

    void theResultIsRepeatableAndIgnoresTheCrossCoordinate() {
        const Mesh mesh = sphereMesh(150);
        const DirectionField directions = fieldOn(mesh, [](vec3 position) { return vec3(position.y, 1, position.x); });
        const LineField both = solveLines(mesh, directions, true);
        const LineField alone = solveLines(mesh, directions, false);
        QVERIFY(both == solveLines(mesh, directions, true));
        QVERIFY(both.hasCross && !alone.hasCross);
        for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
            QVERIFY(alone.triangles[triangle][1].coordinates == vec2(both.triangles[triangle][1].coordinates.x, 0));
        }
    }

    void itCanBeCancelled() {
        const Mesh mesh = torusMesh();
        const Progress impatient([](float fraction, const std::string&) { return fraction < 0.3F; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, solveLines(mesh, fieldOn(mesh, aroundY), true, impatient));
    }
};

BURIN_TEST(SolvedLinesTest)
#include "solved_lines_test.moc"
