#include "core/paint/fill.h"
#include "core/paint/guide_curves.h"
#include "core/paint/guides.h"
#include "tests/core/paint/canvas.h"

using namespace burin;
using namespace burin::test;

class FillAndGuidesTest : public QObject {
    Q_OBJECT

    static constexpr vec3 x{1, 0, 0};
    static constexpr vec3 y{0, 1, 0};

    /// A floor and a wall that share the vertices of their fold.
    static Mesh foldedSheet() {
        return parametricMesh(8, 8, [](vec2 uv) {
            return vec3(uv.x * 2 - 1, std::min(uv.y * 2 - 1, 0.0F), std::max(uv.y * 2 - 1, 0.0F));
        });
    }

    static size_t trianglesAlong(const MeshAsset& asset, vec3 direction) {
        return std::ranges::count_if(asset.mesh->triangles, [&](uvec3 corners) {
            const auto is = [&](uint32_t vertex) { return vec3(asset.directions[vertex]) == direction; };
            return is(corners.x) && is(corners.y) && is(corners.z);
        });
    }

    PaintSurfaces m_surfaces;

private slots:
    void aFillCoversItsExtent() {
        for (const auto& [extent, quarters] :
             {std::pair(FillExtent::Region, 1), {FillExtent::Part, 2}, {FillExtent::Object, 4}}) {
            Canvas canvas(sceneOf(joinedMeshes(foldedSheet(), foldedSheet(), {5, 0, 0})));
            const size_t total = canvas.asset().mesh->triangles.size();
            fillFrom(canvas.asset(), m_surfaces, {.axis = x}, {.extent = extent});
            const size_t expected = total * quarters / 4;
            QCOMPARE(trianglesAlong(canvas.asset(), x), expected);
            QCOMPARE(trianglesAlong(canvas.asset(), y), total - expected);
        }
    }

    void aHardSeamSplitsVerticesOnce() {
        Canvas canvas(sceneOf(foldedSheet(), glm::normalize(vec3(0, 1, 1))));
        canvas.solve();
        MeshAsset soft = canvas.asset();
        MeshAsset& hard = canvas.asset();
        fillFrom(soft, m_surfaces, {.axis = x}, {.hardSeam = false});
        QCOMPARE(soft.mesh, hard.mesh);
        fillFrom(hard, m_surfaces, {.axis = x}, {});
        QCOMPARE(hard.mesh->positions.size(), soft.mesh->positions.size() + 9);
        QCOMPARE(hard.bakedDirections.size(), hard.mesh->positions.size());
        VERIFY_NEAR(degreesBetween(hard.lines.triangles[0][0].lineGradient, x), 0, 1);
        VERIFY_NEAR(degreesBetween(hard.lines.triangles[127][0].lineGradient, {0, 0, 1}), 0, 1);

        const MeshRef split = hard.mesh;
        fillFrom(hard, m_surfaces, {}, {.content = FillContent::Baked});
        QCOMPARE(hard.mesh, split);
        QVERIFY(hard.directions == hard.bakedDirections);
        fillFrom(hard, m_surfaces, {}, {.content = FillContent::Mask});
        QCOMPARE(canvas.at({0, -1, 0}).w, 0.0F);
        QCOMPARE(canvas.at({0, 0, 1}).w, 1.0F);
    }

    void guidesSteerTheSurfaceBetweenThem() {
        Canvas canvas(sceneOf(joinedMeshes(planeMesh(40), planeMesh(4), {5, 0, 0})));
        const Guide left{{{-0.9, -0.9, 0}, {-0.4, 0.9, 0}}};
        const Guide right{{{0.4, 0.9, 0}, {0.9, -0.9, 0}}};
        setGuides(canvas.asset(), m_surfaces, {left, right}, true);
        VERIFY_NEAR(degreesBetween(canvas.at({-0.65, 0, 0}), {1.8, -0.5, 0}), 0, 2);
        VERIFY_NEAR(degreesBetween(canvas.at({0.65, 0, 0}), {1.8, 0.5, 0}), 0, 2);
        VERIFY_NEAR(degreesBetween(canvas.at({}), x), 0, 2);
        QCOMPARE(canvas.at({5, 0, 0}), vec4(y, 1));
        setGuides(canvas.asset(), m_surfaces, {}, true);
        QVERIFY(canvas.asset().directions == canvas.asset().bakedDirections);
    }

    void oneGuideCarriesAllRoundATube() {
        Canvas canvas(sceneOf(tubeMesh(), x));
        setGuides(canvas.asset(), m_surfaces, {{{{0, -0.3, 0.5}, {0, 0.3, 0.5}}}}, true);
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0.8, 0}), {0, 0, 1}), 0, 5);
        setGuides(canvas.asset(), m_surfaces, {{{{-0.1, 0, 0.49}, {0.1, 0, 0.49}}}}, true);
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0.8, 0}), y), 0, 5);
        VERIFY_NEAR(degreesBetween(canvas.at({0, -0.8, -0.5}), y), 0, 5);
    }

    void guidesKeepBrushworkIfAsked() {
        Canvas canvas(sceneOf(planeMesh(40)));
        const Guide guide{{{-0.5, -0.9, 0}, {-0.5, 0.9, 0}}};
        setGuides(canvas.asset(), m_surfaces, {guide}, true);
        canvas.stroke({.radius = 25}, {{0.3, -0.2}, {0.7, 0.2}});
        const Guide moved = bent(*m_surfaces.of(canvas.asset().mesh), resampled(guide, 24), 24, {-0.9, 0.9, 0});
        VERIFY_NEAR(glm::distance(moved.points.back(), vec3(-0.9, 0.9, 0)), 0, 1e-4);
        VERIFY_NEAR(glm::distance(moved.points.front(), guide.points.front()), 0, 0.01);
        setGuides(canvas.asset(), m_surfaces, {moved}, true);
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0, 0}), {1, -1, 0}), 0, 1);
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0.9, 0}), {1.8, 0.4, 0}), 0, 5);
        setGuides(canvas.asset(), m_surfaces, {moved}, false);
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0, 0}), {1.8, 0.4, 0}), 0, 5);
    }

    void guidesWithoutLengthSteerNothing() {
        Canvas canvas(sceneOf(planeMesh(8)));
        setGuides(canvas.asset(), m_surfaces, {Guide(), {{x}}, {{x, x}}}, false);
        QVERIFY(canvas.asset().directions == canvas.asset().bakedDirections);
    }
};

BURIN_TEST(FillAndGuidesTest)
#include "fill_and_guides_test.moc"
