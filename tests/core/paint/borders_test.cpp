#include "core/direction/bake_directions.h"
#include "core/shading/pattern_space.h"
#include "tests/core/paint/canvas.h"
#include "tests/support/line_score.h"

#include <random>
#include <set>

using namespace burin;
using namespace burin::test;

class BordersTest : public QObject {
    Q_OBJECT

    static constexpr vec3 x{1, 0, 0};
    static constexpr vec3 y{0, 1, 0};
    static inline const std::vector<dvec2> upwards{{0, -0.4}, {0, 0.4}};

    static Canvas solvedSheet(int cells) {
        Canvas canvas(sceneOf(planeMesh(cells)));
        canvas.solve();
        return canvas;
    }

    static float distanceFromUpwards(vec3 place) {
        return std::hypot(place.x, std::max(std::abs(place.y) - 0.4F, 0.0F));
    }

    /// A sheet whose colours store +X in a wavy band and +Y around it, blurred over `blur`.
    static Scene bandedSheet(int cells, float blur) {
        Mesh mesh = planeMesh(cells);
        for (const vec3 position : mesh.positions) {
            const float angle = pi / 2 * glm::smoothstep(-blur, blur + 1e-6F, depthInBand(position));
            mesh.colors.emplace_back(vec3(std::sin(angle), std::cos(angle), 0) / 2.0F + 0.5F, 1);
        }
        Scene scene = sceneOf(mesh);
        Warnings warnings;
        bakeDirections(scene, {}, {.source = DirectionSource::Colors}, {}, warnings);
        return scene;
    }

    static float depthInBand(vec3 place) {
        return 0.3F - std::abs(place.y - 0.5F * place.x - 0.15F * std::sin(3 * place.x));
    }

private slots:
    void aStrokeAcrossTheLinesHasASmoothBorderOnAnyMesh() {
        for (const int cells : {1, 7, 150}) {
            Canvas canvas = solvedSheet(cells);
            const MeshAsset before = canvas.asset();
            canvas.stroke({.radius = 20, .stabiliser = 0}, upwards);
            const MeshAsset& asset = canvas.asset();
            VERIFY_SCORE(scoreOf(*asset.mesh, asset.directions, asset.lines), 0.999, 0);
            QCOMPARE(openLength(*asset.mesh), openLength(*before.mesh));
            forEachCorner(asset, [&](vec3 place, vec3 middle, const LineCorner& corner) {
                if (degreesBetween(corner.lineGradient, x) < 1) {
                    QVERIFY(distanceFromUpwards(place) < 0.203F);
                } else {
                    QVERIFY(distanceFromUpwards(place) > 0.18F && distanceFromUpwards(middle) > 0.18F);
                    VERIFY_NEAR(corner.coordinates.x, place.y, 1e-6);
                    QCOMPARE(corner.overlap.z, 0.0F);
                }
            });
        }
    }

    void aGentleStrokeBendsTheLines() {
        Canvas canvas = solvedSheet(4);
        canvas.stroke({.radius = 40, .stabiliser = 0}, {{-0.2, -0.03}, {0.2, 0.03}});
        VERIFY_NEAR(degreesBetween(canvas.linesAt({}).lineGradient, {-0.03, 0.2, 0}), 0, 4);
        const MeshAsset& asset = canvas.asset();
        VERIFY_SCORE(scoreOf(*asset.mesh, constantDirections(asset, y), asset.lines), 0.8, 0);
        forEachCorner(asset, [](vec3, vec3, const LineCorner& corner) { QCOMPARE(corner.overlap.z, 0.0F); });
    }

    void aLongGentleStrokeStillObeys() {
        Canvas canvas = solvedSheet(4);
        canvas.stroke({.radius = 10, .stabiliser = 0}, {{-0.9, -0.3}, {0.9, 0.3}});
        for (const float along : {-0.7F, 0.0F, 0.7F}) {
            VERIFY_NEAR(degreesBetween(canvas.linesAt({along, along / 3, 0}).lineGradient, {-1, 3, 0}), 0, 3);
        }
    }

    void inASoftBorderBothSetsTaperOut() {
        Canvas canvas = solvedSheet(3);
        canvas.stroke({.radius = 40, .stabiliser = 0, .softBorder = true}, upwards);
        for (const auto& [right, direction, share] :
             {std::tuple(0.1F, x, 0.0), {0.25F, x, 0.25}, {0.35F, y, 0.25}, {0.45F, y, 0.0}}) {
            const LineCorner lines = canvas.linesAt({right, 0.1F, 0});
            VERIFY_NEAR(degreesBetween(lines.lineGradient, direction), 0, 1);
            VERIFY_NEAR(lines.overlap.z, share, 0.03);
        }
        VERIFY_NEAR(canvas.linesAt({0.25F, 0.1F, 0}).overlap.x, 0.1, 1e-5);
    }

    void aStrokeLeavesThePatternAroundIt() {
        Canvas canvas = solvedSheet(3);
        canvas.stroke({}, upwards);
        const Material checks = Material().set("material.pattern", QString("checks"));
        QVERIFY(PatternSpaceChooser().choose(canvas.scene, poseAt(canvas.scene), objectsOf(canvas.scene).front(),
                                             checks) == PatternSpace::Lines);
    }

    void aFillCanFadeInToo() {
        Canvas canvas(sceneOf(boxMesh()));
        canvas.solve();
        canvas.fill({0, 0, 1}, {.hardSeam = false}, {.brushFromMesh = mat3(1 / 0.8F), .axis = x});
        QCOMPARE(canvas.linesAt({0, 0, 1}).overlap.z, 0.0F);
        VERIFY_NEAR(degreesBetween(canvas.linesAt({0, 0, 1}).lineGradient, x), 0, 1);
        VERIFY_NEAR(canvas.linesAt({0.7F, 0, 1}).overlap.z, 0.25, 0.05);
    }

    void bordersInVertexColorsAreCutAlongSmoothCurves() {
        for (const auto& [cells, blur] : {std::pair(20, 0.0F), {90, 0.0F}, {60, 0.02F}}) {
            Canvas canvas(bandedSheet(cells, blur));
            canvas.solve();
            double obeying = 0;
            float farthest = 0;
            forEachCorner(canvas.asset(), [&](vec3 place, vec3 middle, const LineCorner& corner) {
                const bool isUpright = degreesBetween(corner.lineGradient, x) < 45;
                const bool isInner = std::max(std::abs(middle.x), std::abs(middle.y)) < 0.8F;
                farthest = std::max(farthest, isInner ? depthInBand(place) * (isUpright ? -1.0F : 1.0F) : 0);
                obeying += degreesBetween(corner.lineGradient, isUpright ? x : y) < 5 ? 1 : 0;
            });
            QVERIFY2(obeying > 0.97 * 3 * double(canvas.asset().mesh->triangles.size()),
                     qPrintable(QString::number(obeying)));
            // A border through the middles of the edges would stray by a whole half of a cell.
            VERIFY_NEAR(farthest * float(cells) / 2, 0, 0.45);
        }
    }

    void aColorBorderBendsWithinLargeTriangles() {
        constexpr int cells = 12;
        const MeshAsset asset = firstAsset(bandedSheet(cells, 0));
        const std::vector<vec3>& positions = asset.mesh->positions;
        std::set<std::pair<float, float>> upright;
        std::set<std::pair<float, float>> onBorder;
        for (const bool first : {true, false}) {
            for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
                const std::pair place(positions[vertex].x, positions[vertex].y);
                if ((std::abs(asset.directions[vertex].x) > 0.7F) == first && (first || upright.contains(place))) {
                    (first ? upright : onBorder).insert(place);
                }
            }
        }
        // Each of the two borders crosses fewer than three edges for each cell of its length.
        QVERIFY2(onBorder.size() > size_t(2 * 2 * 3 * cells), qPrintable(QString::number(onBorder.size())));
    }

    void smoothColorsAreNotCut() { QVERIFY(!firstAsset(bandedSheet(40, 0.25F)).uncut); }

    void forksLieUnderStraightLines() {
        // Spokes from afar cannot keep their spacing without forks.
        const Mesh mesh = parametricMesh(
            160, 60, [](vec2 uv) { return vec3(std::cos(uv.x * tau), std::sin(uv.x * tau), 0) * (0.03F + uv.y); });
        std::vector<vec4> spokes;
        spokes.reserve(mesh.positions.size());
        for (const vec3 position : mesh.positions) {
            spokes.emplace_back(glm::normalize(vec3(-position.y, position.x, 0)), 1);
        }
        const LineField lines = solveLines(mesh, DirectionField(spokes), false);
        const Adjacency adjacency(mesh);
        const auto cornerAt = [&](uint32_t corner) { return lines.triangles[corner / 3][corner % 3]; };
        const auto riseOf = [&](uint32_t side) {
            return std::abs(cornerAt(side).coordinates.x - cornerAt(nextCorner(side)).coordinates.x);
        };
        int forks = 0;
        for (uint32_t side = 0; side < adjacency.nextSide.size(); ++side) {
            if (std::abs(riseOf(side) - riseOf(adjacency.nextSide[side])) > 0.1F * lines.period.x) {
                ++forks;
                VERIFY_NEAR(cornerAt(side).overlap.z, 1, 1e-3);
            }
        }
        QVERIFY(forks > 10);
    }

    void anyStrokesKeepTheMeshClosedAndTheLinesFinite() {
        std::mt19937 random(3);
        const auto any = [&] { return double(random() % 2000) / 1000 - 1; };
        for (const Mesh& mesh : {boxMesh(vec3(0.8F)), sphereMesh(12)}) {
            Canvas canvas(sceneOf(mesh));
            canvas.solve();
            for (int round = 0; round < 18; ++round) {
                const Brush brush{.kind = BrushKind(round % 9),
                                  .radius = 30 + 20 * any(),
                                  .frontOnly = any() > 0,
                                  .softBorder = any() > 0,
                                  .inverted = any() > 0.5,
                                  .dressing = {"Other"}};
                canvas.stroke(brush, {{any(), any()}, {any(), any()}, {any(), any()}});
            }
            VERIFY_NEAR(openLength(*canvas.asset().mesh), 0, 1e-3);
            checkScene(canvas.scene);
            QVERIFY(linesFit(canvas.asset().lines, *canvas.asset().mesh));
        }
    }
};

BURIN_TEST(BordersTest)
#include "borders_test.moc"
