#include "core/lines/line_updater.h"
#include "tests/core/lines/fields.h"
#include "tests/core/lines/line_score.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <numeric>

using namespace burin;
using namespace burin::test;

namespace {

/// A mesh with solved lines, and a brush that combs it.
struct Easel {
    Easel(Mesh shape, const std::function<vec3(vec3)>& field)
        : mesh(std::make_shared<const Mesh>(std::move(shape))), directions(fieldOn(*mesh, field)),
          lines(solveLines(*mesh, directions, true)), updater(mesh) {}

    void stroke(vec3 from, vec3 to, vec3 direction) {
        for (int dab = 0; dab <= 12; ++dab) {
            centers.push_back(glm::mix(from, to, float(dab) / 12));
            std::vector<uint32_t> changed;
            for (uint32_t vertex = 0; vertex < directions.size(); ++vertex) {
                if (const float distance = glm::distance(mesh->positions[vertex], centers.back()); distance < radius) {
                    const vec3 old(directions[vertex]);
                    const float kept = glm::smoothstep(0.4F * radius, radius, distance);
                    directions.set(vertex, vec4(glm::normalize(glm::mix(alignedWith(direction, old), old, kept)), 1));
                    changed.push_back(vertex);
                }
            }
            updater.update(lines, directions, changed, radius);
            touched.insert(touched.end(), changed.begin(), changed.end());
        }
    }

    void settle() { updater.settle(lines, directions, touched, 1.8F * radius); }

    float distanceFromStroke(size_t triangle) const {
        float nearest = std::numeric_limits<float>::infinity();
        for (const vec3 center : centers) {
            for (int corner = 0; corner < 3; ++corner) {
                nearest = std::min(nearest, glm::distance(center, mesh->positions[mesh->triangles[triangle][corner]]));
            }
        }
        return nearest;
    }

    /// In degrees, between `direction` and the gradient on the middle of the stroke.
    float meanError(vec3 direction) const {
        vec2 sumAndCount(0);
        for (size_t triangle = 0; triangle < mesh->triangles.size(); ++triangle) {
            if (distanceFromStroke(triangle) < 0.25F * radius) {
                const float cosine = glm::dot(glm::normalize(lines.triangles[triangle][0].lineGradient), direction);
                sumAndCount += vec2(glm::degrees(std::acos(std::min(std::abs(cosine), 1.0F))), 1);
            }
        }
        return sumAndCount.x / sumAndCount.y;
    }

    float radius = 0.15F;
    MeshRef mesh;
    DirectionField directions;
    LineField lines;
    LineUpdater updater;
    std::vector<vec3> centers;
    std::vector<uint32_t> touched;
};

vec3 upward(vec3 /*position*/) {
    return {0, 1, 0};
}

} // namespace

class LineUpdaterTest : public QObject {
    Q_OBJECT

private slots:
    void aStrokeAtRightAnglesTurnsTheLinesAndLeavesTheRest() {
        Easel easel(planeMesh(100), upward);
        const LineField before = easel.lines;
        easel.stroke({0, -0.4F, 0}, {0, 0.4F, 0}, {1, 0, 0});
        VERIFY_NEAR(easel.meanError({1, 0, 0}), 0, 10);
        easel.settle();
        VERIFY_NEAR(easel.meanError({1, 0, 0}), 0, 8);
        VERIFY_SCORE(scoreOf(*easel.mesh, easel.directions, easel.lines, 0), 0.95, 0.003);
        VERIFY_SCORE(scoreOf(*easel.mesh, easel.directions, easel.lines, 1), 0.95, 0.003);
        QCOMPARE(scoreOf(*easel.mesh, easel.directions, easel.lines).tornEdges, 0);
        QCOMPARE(easel.lines.period, before.period);
        for (const size_t triangle : easel.lines.triangles.differencesFrom(before.triangles)) {
            QVERIFY(easel.distanceFromStroke(triangle) < 3 * easel.radius);
        }
    }

    void aBrushFinerThanThePeriodTurnsThemToo() {
        Easel easel(planeMesh(200), upward);
        easel.radius = 0.035F;
        easel.stroke({0, -0.1F, 0}, {0, 0.1F, 0}, {1, 0, 0});
        easel.settle();
        VERIFY_NEAR(easel.meanError({1, 0, 0}), 0, 12);
    }

    void aGentleStrokeOverACutBreaksNothing() {
        for (const float angle : {0.0F, 1.5F, 3.0F, 4.5F}) {
            Easel easel(torusMesh(1, 0.3F, 96), aroundY);
            const vec3 from(1.3F * std::sin(angle), 0, 1.3F * std::cos(angle));
            easel.stroke(from, from + aroundY(from) * 0.1F, glm::normalize(aroundY(from) + vec3(0, 0.15F, 0)));
            easel.settle();
            VERIFY_SCORE(scoreOf(*easel.mesh, easel.directions, easel.lines), 0.999, 0);
        }
    }

    void updatesAroundASingularityTearNothing() {
        Easel easel(planeMesh(60), [](vec3 position) {
            const float angle = -0.5F * std::atan2(position.y - 0.11F, position.x - 0.07F);
            return vec3(std::cos(angle), std::sin(angle), 0);
        });
        for (uint32_t vertex = 0; vertex < easel.directions.size(); vertex += 97) {
            easel.updater.update(easel.lines, easel.directions, std::array{vertex}, 0.2F);
        }
        QCOMPARE(scoreOf(*easel.mesh, easel.directions, easel.lines).tornEdges, 0);
        QCOMPARE(scoreOf(*easel.mesh, easel.directions, easel.lines, 1).tornEdges, 0);
        VERIFY_SCORE(scoreOf(*easel.mesh, easel.directions, easel.lines), 0.97, 0.001);
    }

    void paintingItBackRemovesTheForks() {
        Easel easel(planeMesh(100), upward);
        easel.stroke({0, -0.3F, 0}, {0, 0.3F, 0}, {1, 0, 0});
        easel.directions = fieldOn(*easel.mesh, upward);
        easel.settle();
        VERIFY_SCORE(scoreOf(*easel.mesh, easel.directions, easel.lines), 0.999, 0);
    }

    void aFloorThatLiesAcrossItsDirectionCanBeCombed() {
        Easel easel(planeMesh(100), [](vec3) { return vec3(0, 0, 1); });
        easel.stroke({-0.4F, 0, 0}, {0.4F, 0, 0}, {0, 1, 0});
        easel.settle();
        VERIFY_NEAR(easel.meanError({0, 1, 0}), 0, 10);
        for (size_t triangle = 0; triangle < easel.mesh->triangles.size(); ++triangle) {
            if (easel.distanceFromStroke(triangle) > 1.5F * easel.radius) {
                QVERIFY(glm::length(easel.lines.triangles[triangle][0].lineGradient) > 0.3F);
            }
        }
    }

    void aWholeMeshCanChange() {
        Easel easel(torusMesh(), upward);
        easel.directions = fieldOn(*easel.mesh, aroundY);
        easel.touched.resize(easel.directions.size());
        std::iota(easel.touched.begin(), easel.touched.end(), 0);
        easel.settle();
        VERIFY_SCORE(scoreOf(*easel.mesh, easel.directions, easel.lines), 0.999, 0);
    }

    void nothingChangesWithoutVerticesOrWhenCancelled() {
        Easel easel(planeMesh(20), upward);
        const LineField before = easel.lines;
        easel.settle();
        easel.directions.set(200, {1, 0, 0, 1});
        const Progress impatient([](float fraction, const std::string&) { return fraction < 0.4F; });
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, easel.updater.settle(easel.lines, easel.directions, std::array{200U}, 0.5F, impatient));
        QVERIFY(easel.lines == before);
        LineField none;
        easel.updater.update(none, easel.directions, std::array{200U}, 0.5F);
        QVERIFY(none.empty());
    }
};

BURIN_TEST(LineUpdaterTest)
#include "line_updater_test.moc"
