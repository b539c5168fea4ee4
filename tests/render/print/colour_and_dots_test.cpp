#include "core/params/styles.h"
#include "tests/render/vector/proof.h"
#include "tests/support/assembly.h"

#include <set>

using namespace burin;
using namespace burin::test;

class ColourAndDotsTest : public QObject {
    Q_OBJECT

    static Scene dotted(double tone, const QStringList& more = {}) {
        return with(gray(planeMesh(), tone),
                    QStringList{"material.style=cross", "material.dots=true", "material.spacing=8"} + more);
    }

    static dvec3 meanColor(const QImage& picture) {
        const QRgb mean = picture.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0);
        return dvec3(qRed(mean), qGreen(mean), qBlue(mean)) / 255.0;
    }

private slots:
    void dotsCoverWhatTheToneAsksEvenly() {
        for (const double tone : {0.0, 0.03, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.98, 1.0}) {
            const QImage picture = draw(dotted(tone), fromFront());
            VERIFY_NEAR(inkShare(picture), 1 - tone, 0.015);
            // Seven cells across their diagonals.
            VERIFY_NEAR(blockUnevenness(picture, 79), 0, 0.01);
        }
    }

    void dotsStandInSquareRowsWhateverTheSurface() {
        const Scene scene = dotted(0.7, {"material.dotAngle=0"});
        const QImage picture = draw(scene, fromFront(), 160);
        for (const QPoint step : {QPoint(1, 0), QPoint(0, 1)}) {
            const std::vector<InkRun> runs = inkRuns(picture, QPoint(80, 80) - step * 76, step, 152);
            QCOMPARE(runs.size(), 19U);
            for (size_t index = 1; index < runs.size(); ++index) {
                VERIFY_NEAR(runs[index].middle - runs[index - 1].middle, 8, 0.02);
                VERIFY_NEAR(runs[index].width, runs[0].width, 0.02);
            }
        }
        VERIFY_NEAR(largestDifference(picture, draw(scene, {.orbit = dvec2(40, 25)}, 160)), 0, 0.01);
    }

    void vectorDotsAreCirclesInTheSamePlaces() {
        REQUIRE_RASTERISERS();
        Scene ball = dotted(1, {"material.shading=1"});
        ball.meshes = sceneOf(sphereMesh()).meshes;
        for (const Scene& scene : {dotted(0.8), dotted(0.12), dotted(0.3, {"material.reverse=true"}), ball}) {
            Frame frame = frameOf(scene, fromFront(), 200);
            frame.tile.translate(200, 200);
            const Proof proof(scene, frame);
            QCOMPARE(proof.warnings, Warnings());
            QVERIFY(proof.text().contains("dots\"", Qt::CaseInsensitive) && !proof.text().contains("Hatching"));
            const Likeness likeness(draw(scene, frame), proof.rasterised({200, 200}));
            VERIFY_NEAR(likeness.overall, 0, 0.015);
            VERIFY_NEAR(likeness.pixels, 0, 0.04);
        }
        const Scene scene = dotted(0.5);
        VERIFY_CONTAINS(Proof(scene, frameOf(scene, fromFront(), 60), {.plotter = true}).warnings.join(' '),
                        "crossed lines");
    }

    void flatColourLiesUnderEveryStyle() {
        for (const QString& style : styleNames()) {
            const Scene scene = with(gray(planeMesh(), 0.6), {"material.style=" + style, "material.stipple=true"});
            const dvec3 plain = meanColor(draw(scene, fromFront(), 96));
            const dvec3 filled =
                meanColor(draw(with(scene, {"material.fill=own", "material.fillColor=1,0.5,0"}), fromFront(), 96));
            QVERIFY(plain.r > 0.3);
            VERIFY_NEAR(glm::distance(filled, plain * dvec3(1, 0.5, 0)), 0, 0.015);
        }
    }

    void theModelsColourTakesThePlaceOfInk() {
        Scene scene = with(sceneOf(planeMesh()), {"material.texture=1", "light.ambient=1", "material.fill=model"});
        scene.meshes.begin()->second.surfaces[0].baseColor = {0, 0, 1, 1};
        QCOMPARE(meanColor(draw(scene, fromFront(), 64)), dvec3(0, 0, 1));
        const Scene half = with(scene, {"material.texture=0", "material.fillStrength=0.5"});
        VERIFY_NEAR(glm::distance(meanColor(draw(half, fromFront(), 64)), dvec3(0.5, 0.5, 1)), 0, 0.01);
    }

    void vectorsKeepTheFlatColourAlsoInCuts() {
        REQUIRE_RASTERISERS();
        for (const auto& [style, name] : {std::pair("contour", "a.svg"), {"woodcut", "a.pdf"}}) {
            const Scene scene = with(gray(sphereMesh(), 0.6), {QString("material.style=") + style, "material.fill=own",
                                                               "material.fillColor=1,0.5,0"});
            Frame frame = frameOf(scene, fromFront(), 200);
            frame.tile.translate(400, 0);
            const QImage traced = Proof(scene, frame, {}, name).rasterised({200, 200});
            VERIFY_NEAR(glm::distance(meanColor(traced), meanColor(draw(scene, frame))), 0, 0.025);
        }
    }

    void thePassesShowOneThingEach() {
        Scene scene = with(gray(sphereMesh(), 0.5), {"material.fill=own"});
        addObject(scene, boxMesh(vec3(0.3F)), {0, 1, 0}, {.translation = {0, 0, 1}});
        const auto drawn = [&](Pass pass, const QStringList& settings = {}) {
            return draw(with(scene, settings),
                        Frame{.camera = cameraFor(scene, {}, {}, 1), .size = {400, 400}, .pass = pass});
        };
        QCOMPARE(drawn(Pass::Hatching), drawn(Pass::Ink, {"material.fill=none", "outline.width=0"}));
        const QImage lines = drawn(Pass::Ink, {"material.fill=none", "material.tone=1"});
        QVERIFY(inkShare(lines) > 0.005);
        VERIFY_NEAR(largestDifference(drawn(Pass::Outlines), lines), 0, 0.01);
        VERIFY_NEAR(meanDifference(drawn(Pass::Outlines, {"material.tone=0"}), lines), 0, 0.001);
        const QImage ids = drawn(Pass::Id);
        std::set<QRgb> colors;
        for (int pixel = 0; pixel < 400 * 400; ++pixel) {
            colors.insert(ids.pixel(pixel % 400, pixel / 400));
        }
        QCOMPARE(colors.size(), 3U);
    }

    void dabsWeightFoundLinesOnAMovingSkin() {
        Mesh mesh = shifted(planeMesh(), {5, 0, 0});
        mesh.skin = {1, std::vector<uint16_t>(mesh.positions.size(), 0), std::vector<float>(mesh.positions.size(), 1)};
        Scene scene = gray(mesh, 1);
        const Id object = objectsOf(scene).front();
        const Id joint = scene.add(Node{.transform = {.rotation = glm::angleAxis(double(pi), dvec3(0, 0, 1))}});
        scene.nodes.at(object).skin = scene.add(Skin{.joints = {joint}, .jointFromMesh = {dmat4(1)}});
        Frame frame = frameOf(scene, fromFront());
        frame.tile = {0, 520, 1080, 40};
        const std::vector<InkRun> plain = inkRuns(draw(scene, frame), {0, 20}, {1, 0}, 1080);
        QCOMPARE(plain.size(), 2U);
        scene.meshes.begin()->second.lineDabs = SharedList<LineDab>({{{4, 0, 0}, 0.2F, 0}, {{6, 0, 0}, 0.2F, 2.5}});
        const std::vector<InkRun> brushed = inkRuns(draw(scene, frame), {0, 20}, {1, 0}, 1080);
        QCOMPARE(brushed.size(), 1U);
        VERIFY_NEAR(brushed[0].middle, plain[0].middle, 1);
        VERIFY_NEAR(brushed[0].width, 2.5 * plain[0].width, 0.5);
    }
};

BURIN_TEST(ColourAndDotsTest)
#include "colour_and_dots_test.moc"
