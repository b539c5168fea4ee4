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
            canvas.fill({-0.9, -0.9, 0}, {.extent = extent}, {.axis = x});
            const size_t expected = total * quarters / 4;
            QCOMPARE(trianglesAlong(canvas.asset(), x), expected);
            QCOMPARE(trianglesAlong(canvas.asset(), y), total - expected);
        }
    }

    void aHardSeamSplitsVerticesOnce() {
        Canvas canvas(sceneOf(foldedSheet(), glm::normalize(vec3(0, 1, 1))));
        canvas.solve();
        const vec3 floor(0, -0.5, 0);
        const size_t vertices = canvas.asset().mesh->positions.size();
        canvas.fill(floor, {}, {.axis = x});
        QCOMPARE(canvas.asset().mesh->positions.size(), vertices + 9);
        VERIFY_NEAR(degreesBetween(canvas.linesAt(floor).lineGradient, x), 0, 1);
        VERIFY_NEAR(degreesBetween(canvas.linesAt({0, 0, 0.5}).lineGradient, {0, 0, 1}), 0, 1);

        const MeshRef split = canvas.asset().mesh;
        canvas.fill(floor, {.content = FillContent::Baked});
        QCOMPARE(canvas.asset().mesh, split);
        QVERIFY(canvas.asset().directions == canvas.asset().bakedDirections);
        canvas.fill(floor, {.content = FillContent::Mask});
        QCOMPARE(canvas.at({0, -1, 0}).w, 0.0F);
        QCOMPARE(canvas.at({0, 0, 1}).w, 1.0F);
    }

    void guidesSteerTheSurfaceBetweenThem() {
        Canvas canvas(sceneOf(joinedMeshes(planeMesh(40), planeMesh(4), {5, 0, 0})));
        const Guide left{{{-0.9, -0.9, 0}, {-0.4, 0.9, 0}}};
        const Guide right{{{0.4, 0.9, 0}, {0.9, -0.9, 0}}};
        setGuides(canvas.asset(), m_surfaces, {left, right});
        VERIFY_NEAR(degreesBetween(canvas.at({-0.65, 0, 0}), {1.8, -0.5, 0}), 0, 2);
        VERIFY_NEAR(degreesBetween(canvas.at({0.65, 0, 0}), {1.8, 0.5, 0}), 0, 2);
        VERIFY_NEAR(degreesBetween(canvas.at({}), x), 0, 2);
        QCOMPARE(canvas.at({5, 0, 0}), vec4(y, 1));
        setGuides(canvas.asset(), m_surfaces, {});
        QVERIFY(canvas.asset().directions == canvas.asset().bakedDirections);
    }

    void oneGuideCarriesAllRoundATube() {
        Canvas canvas(sceneOf(tubeMesh(), x));
        setGuides(canvas.asset(), m_surfaces, {{{{0, -0.3, 0.5}, {0, 0.3, 0.5}}}});
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0.8, 0}), {0, 0, 1}), 0, 5);
        setGuides(canvas.asset(), m_surfaces, {{{{-0.1, 0, 0.49}, {0.1, 0, 0.49}}}});
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0.8, 0}), y), 0, 5);
        VERIFY_NEAR(degreesBetween(canvas.at({0, -0.8, -0.5}), y), 0, 5);
    }

    void guidesKeepBrushworkIfAsked() {
        Canvas canvas(sceneOf(planeMesh(40)));
        const Guide guide{{{-0.5, -0.9, 0}, {-0.5, 0.9, 0}}};
        setGuides(canvas.asset(), m_surfaces, {guide});
        canvas.stroke({.radius = 25}, {{0.3, -0.2}, {0.7, 0.2}});
        const Guide moved = bent(*m_surfaces.of(canvas.asset().mesh), resampled(guide, 24), 24, {-0.9, 0.9, 0});
        VERIFY_NEAR(glm::distance(moved.points.back(), vec3(-0.9, 0.9, 0)), 0, 1e-4);
        VERIFY_NEAR(glm::distance(moved.points.front(), guide.points.front()), 0, 0.01);
        setGuides(canvas.asset(), m_surfaces, {moved});
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0, 0}), {1, -1, 0}), 0, 1);
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0.9, 0}), {1.8, 0.4, 0}), 0, 5);
        setGuides(canvas.asset(), m_surfaces, {guide}, {.keepsBrushwork = false});
        VERIFY_NEAR(degreesBetween(canvas.at({0.5, 0, 0}), x), 0, 1);
    }

    void aGuideSteersOnlyWithinItsReach() {
        Canvas canvas(sceneOf(planeMesh(3)));
        canvas.solve();
        setGuides(canvas.asset(), m_surfaces, {{{{0, -0.3, 0}, {0, 0.3, 0}}, 0.25F}});
        VERIFY_NEAR(degreesBetween(canvas.linesAt({0.24, 0, 0}).lineGradient, x), 0, 1);
        forEachCorner(canvas.asset(), [](vec3 place, vec3 middle, const LineCorner& corner) {
            if (std::hypot(middle.x, std::max(std::abs(middle.y) - 0.3F, 0.0F)) > 0.25F) {
                VERIFY_NEAR(corner.coordinates.x, place.y, 1e-6);
            }
        });
        setGuides(canvas.asset(), m_surfaces, {});
        QVERIFY(canvas.asset().directions == canvas.asset().bakedDirections);
        forEachCorner(canvas.asset(), [](vec3 place, vec3, const LineCorner& corner) {
            VERIFY_NEAR(std::abs(corner.coordinates.x), std::abs(place.y), 2e-4);
        });
    }

    void deletingAGuideLeavesTheOneBesideItWhole() {
        Canvas canvas(sceneOf(planeMesh(3)));
        canvas.solve();
        const Guide left{{{-0.15, -0.4, 0}, {-0.15, 0.4, 0}}, 0.3F};
        setGuides(canvas.asset(), m_surfaces, {left, {{{0.15, -0.4, 0}, {0.2, 0.4, 0}}, 0.3F}});
        setGuides(canvas.asset(), m_surfaces, {left});
        for (const float right : {-0.4F, -0.16F, -0.13F, 0.0F, 0.13F}) {
            VERIFY_NEAR(degreesBetween(canvas.linesAt({right, 0, 0}).lineGradient, x), 0, 3);
        }
        VERIFY_NEAR(degreesBetween(canvas.linesAt({0.17F, 0, 0}).lineGradient, y), 0, 1);
    }

    void mirroredGuidesGiveMirroredLines() {
        // Its triangles are not symmetric. The second pair of guides reach across the mirror.
        for (const float offset : {0.5F, 0.15F}) {
            Canvas canvas(sceneOf(sphereMesh()));
            canvas.solve();
            const PaintSurfaceRef surface = m_surfaces.of(canvas.asset().mesh);
            const Guide guide =
                tidied(*surface, {{{offset, -0.4, 0.8}, {offset + 0.05, 0, 0.9}, {offset + 0.25, 0.3, 0.7}}, 0.3F});
            const auto images =
                canvas.cache.withImages(canvas.scene, {objectsOf(canvas.scene).front(), guide}, {true, false, false});
            setGuides(canvas.asset(), m_surfaces, {guide, images.back().guide}, {.symmetric = true});
            for (const vec3 place : guide.points) {
                const LineCorner right = canvas.linesAt(place + vec3(0.05, 0, 0));
                const LineCorner left = canvas.linesAt((place + vec3(0.05, 0, 0)) * vec3(-1, 1, 1));
                VERIFY_NEAR(degreesBetween(right.lineGradient, left.lineGradient * vec3(-1, 1, 1)), 0, 2);
                VERIFY_NEAR(std::abs(right.coordinates.x), std::abs(left.coordinates.x),
                            0.05 * canvas.asset().lines.period.x);
            }
        }
    }

    void guidesWithoutLengthSteerNothing() {
        Canvas canvas(sceneOf(planeMesh(8)));
        setGuides(canvas.asset(), m_surfaces, {Guide(), {{x}}, {{x, x}}}, {.keepsBrushwork = false});
        QVERIFY(canvas.asset().directions == canvas.asset().bakedDirections);
    }
};

BURIN_TEST(FillAndGuidesTest)
#include "fill_and_guides_test.moc"
