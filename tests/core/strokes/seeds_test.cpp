#include "core/strokes/seeds.h"
#include "core/strokes/stroke_benchmark.h"
#include "core/strokes/techniques.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class SeedsTest : public QObject {
    Q_OBJECT

    static constexpr SeedWindow square{vec2(-0.5F), vec2(0.5F)};

    /// How far the count in the worst of 8 x 8 cells is from what the density and the cut-off ask for.
    static double worstCell(const std::vector<Seed>& seeds, double density, double cutOff) {
        std::array<int, 64> counts{};
        for (const Seed& seed : seeds) {
            const ivec2 cell = glm::min(ivec2((seed.place + 0.5F) * 8.0F), 7);
            counts.at(cell.y * 8 + cell.x) += seed.priority < cutOff ? 1 : 0;
        }
        const auto [least, most] = std::ranges::minmax(counts);
        return std::max(most - density * cutOff / 64, density * cutOff / 64 - least);
    }

    static std::vector<Seed> seedsOn(const Mesh& mesh, const Camera& camera, double density) {
        const std::vector<dvec3> positions(mesh.positions.begin(), mesh.positions.end());
        std::vector<Seed> seeds;
        addSurfaceSeeds(seeds, {mesh, mesh.parts[0], positions, camera}, density, 0, square);
        return seeds;
    }

private slots:
    void haltonPointsAreTheKnownOnes() {
        QCOMPARE(haltonPoint(1), vec2(0.5, 1.0 / 3));
        QCOMPARE(haltonPoint(5), vec2(0.625, 7.0 / 9));
    }

    void screenSeedsAreEvenAtAnyCutOff() {
        std::vector<Seed> seeds;
        addScreenSeeds(seeds, 50'000, 3, square);
        for (const double cutOff : {0.003, 0.02, 0.11, 0.37, 0.8, 1.0}) {
            // Random points would be off by about 70 at the last.
            VERIFY_NEAR(worstCell(seeds, 50'000, cutOff), 0, 8);
        }
    }

    void surfaceSeedsAreEvenOnAFloorThatRunsPastTheCamera() {
        const Camera camera{.distance = 0.1, .yaw = 50, .pitch = 25};
        const std::vector<Seed> seeds = seedsOn(planeMesh(), camera, 40'000);
        for (const double cutOff : {0.1, 0.5, 1.0}) {
            VERIFY_NEAR(worstCell(seeds, 40'000, cutOff) / (40'000 * cutOff / 64), 0, 0.15);
        }
    }

    void surfaceSeedsStayWhereTheyAreAsTheCameraMoves() {
        const Mesh plane = planeMesh(3);
        const Camera far{.distance = 9, .yaw = 40, .pitch = 10};
        const Camera near{.distance = 5, .yaw = 0, .pitch = 0};
        std::multimap<float, vec2> nearPlaces;
        for (const Seed& seed : seedsOn(plane, near, 5000)) {
            nearPlaces.emplace(seed.chance, seed.place);
        }
        const std::vector<Seed> farSeeds = seedsOn(plane, far, 5000);
        QVERIFY(farSeeds.size() > 500 && nearPlaces.size() > 3 * farSeeds.size());
        for (const Seed& seed : farSeeds) {
            const Ray ray = far.rayThrough({0.5 + seed.place.x, 0.5 - seed.place.y}, dvec2(1));
            const dvec3 seen = near.project(ray.origin - ray.direction * ray.origin.z / ray.direction.z, dvec2(1));
            const auto [first, last] = nearPlaces.equal_range(seed.chance);
            QVERIFY(std::any_of(first, last, [&](const auto& entry) {
                return glm::distance(entry.second, vec2(seen.x - 0.5, 0.5 - seen.y)) < 1e-4F;
            }));
        }
    }

    void theBenchmarkHasThePapersSeeds() {
        const Material material = withBenchmarkStrokes(sceneOf(planeMesh())).materials.begin()->second;
        std::vector<Seed> seeds;
        addScreenSeeds(seeds, scatterOf(material).perPixel * 1080 * 1080, 0, {{-0.6F, -0.5F}, {0.6F, 0.5F}});
        VERIFY_NEAR(double(seeds.size()), 50'000, 10);
    }
};

BURIN_TEST(SeedsTest)
#include "seeds_test.moc"
