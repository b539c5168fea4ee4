#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

class HatchingTest : public QObject {
    Q_OBJECT

    static Scene ruled(Scene scene, double tone) {
        return with(std::move(scene),
                    {"material.shading=0", "material.wobble=0", QString("material.tone=%1").arg(tone)});
    }

    static std::vector<InkRun> runsDownTheMiddle(const QImage& picture) {
        return inkRuns(picture, {picture.width() / 2, 0}, {0, 1}, picture.height());
    }

private slots:
    void inkShareHoldsAtEveryZoom() {
        const Scene sphere = with(sceneOf(sphereMesh()), {"material.shading=0"});
        double worst = 0;
        for (const double zoom : {1.0, 1.3, 1.7, 2.4, 4.0, 7.0, 13.0, 30.0}) {
            for (const double tone : {0.0, 0.1, 0.35, 0.6, 0.9, 1.0}) {
                const QImage picture = draw(with(sphere, {QString("material.tone=%1").arg(tone)}), Shot{.zoom = zoom});
                worst = std::max(worst, std::abs(inkShare(picture) - (1 - tone)));
            }
        }
        qInfo("largest error of the ink share: %.3f", worst);
        VERIFY_NEAR(worst, 0, 0.006);
    }

    void spacingStaysEvenAtEveryZoom() {
        for (const double spacing : {6.0, 16.0}) {
            const Scene plane = with(ruled(sceneOf(planeMesh()), 0.6), {QString("material.spacing=%1").arg(spacing)});
            for (const double zoom : {1.0, 1.2, 1.5, 1.8, 5.0, 11.0, 30.0}) {
                const QImage picture = draw(plane, fromFront(zoom));
                const double apart = double(picture.height()) / double(runsDownTheMiddle(picture).size());
                // Counting every hairline that is only tapering in, lines are at most 0.74 of an octave too close.
                VERIFY_NEAR(std::log2(apart / spacing), -0.25, 0.56);
            }
        }
    }

    void linesRingTheDirection() {
        for (const double angle : {0.0, 20.0, 45.0, 90.0, 125.0}) {
            const vec3 direction(-std::sin(glm::radians(angle)), std::cos(glm::radians(angle)), 0);
            const QImage picture = draw(ruled(sceneOf(planeMesh(), direction), 0.6), fromFront());
            VERIFY_NEAR(angleBetweenLines(lineAngle(picture), angle), 0, 1);
        }
    }

    void zoomingInOnlyAddsLinesAndNoneJumpsIn() {
        const Scene plane = with(ruled(sceneOf(planeMesh()), 0.6), {"material.spacing=20"});
        std::vector<InkRun> before;
        constexpr double step = 1.02;
        for (int frame = 0; frame < 40; ++frame) {
            const std::vector<InkRun> runs = runsDownTheMiddle(draw(plane, fromFront(std::pow(step, frame)), 200));
            for (const InkRun& run : runs) {
                const double was = (run.middle - 100) / step + 100;
                const auto old =
                    std::ranges::find_if(before, [&](InkRun other) { return std::abs(other.middle - was) < 1; });
                if (frame > 0 && std::abs(run.middle - 100) < 80) {
                    VERIFY_NEAR(run.width, old == before.end() ? 0 : old->width, 1.1);
                }
            }
            before = runs;
        }
    }

    void aFaceAcrossItsDirectionStillHasLines() {
        const QImage picture = draw(ruled(sceneOf(boxMesh(), {0, 0, 1}), 0.5), fromFront());
        VERIFY_NEAR(inkShare(picture), 0.5, 0.03);
        const size_t across = inkRuns(picture, {0, 160}, {1, 0}, 320).size();
        QVERIFY(std::max(across, runsDownTheMiddle(picture).size()) > 30);
    }

    void aGrazingFloorHasNoMoire() {
        Scene scene;
        addObject(scene, planeMesh(), {0.3F, 1, 0},
                  {.rotation = glm::angleAxis(-tau / 4.0, dvec3(1, 0, 0)), .scale = dvec3(400)});
        const Frame frame{
            .camera = {.distance = 10, .yaw = 0, .pitch = 6}, .size = {1080, 1080}, .tile = {380, 340, 320, 320}};
        const QImage picture = draw(ruled(scene, 0.5), frame);
        VERIFY_NEAR(inkShare(picture), 0.5, 0.02);
        VERIFY_NEAR(blockUnevenness(picture, 40), 0, 0.08);
    }

    void classicLinesKeepTheirFrequency() {
        const Scene plane = with(ruled(sceneOf(planeMesh()), 0.6), {"material.lines=classic"});
        const auto count = [&](double zoom) { return double(runsDownTheMiddle(draw(plane, fromFront(zoom))).size()); };
        VERIFY_NEAR(count(1) / count(3), 3, 0.3);

        const QImage fixed = draw(with(plane, {"material.frequency=100"}), fromFront());
        const std::vector<InkRun> runs = runsDownTheMiddle(fixed);
        const double diagonalPixels = std::sqrt(2.0) * 0.88 * 1080;
        VERIFY_NEAR((runs[11].middle - runs[1].middle) / 10, diagonalPixels / 100, 0.05);
    }

    void scaleAndDistanceDoNotChangeTheDrawing() {
        const QImage plain = draw(sceneOf(torusMesh()), Shot(), 700);
        QVERIFY(inkShare(plain) > 0.02);
        for (const float scale : {1e-4F, 3e4F}) {
            Mesh mesh = torusMesh();
            for (vec3& position : mesh.positions) {
                position *= scale;
            }
            VERIFY_NEAR(meanDifference(plain, draw(sceneOf(mesh), Shot(), 700)), 0, 0.003);
        }
        Scene far;
        addObject(far, torusMesh(), {0, 1, 0}, {.translation = {4e7, -2e6, 9e7}});
        VERIFY_NEAR(meanDifference(plain, draw(far, Shot(), 700)), 0, 0.003);
    }

    void insideOutAndMirroredMeshesDrawAlike() {
        const QImage plain = draw(sceneOf(sphereMesh()), Shot{.zoom = 0.4}, 420);
        Mesh flipped = sphereMesh();
        for (uvec3& triangle : flipped.triangles) {
            std::swap(triangle.y, triangle.z);
        }
        VERIFY_NEAR(meanDifference(plain, draw(sceneOf(flipped), Shot{.zoom = 0.4}, 420)), 0, 0.002);
        for (vec3& normal : flipped.normals) {
            normal = -normal;
        }
        VERIFY_NEAR(meanDifference(plain, draw(sceneOf(flipped), Shot{.zoom = 0.4}, 420)), 0, 0.002);

        Scene mirrored;
        addObject(mirrored, sphereMesh(), {0, 1, 0}, {.scale = {-1, 1, 1}});
        Frame tone = frameOf(mirrored, {.zoom = 0.4}, 420);
        tone.pass = Pass::Tone;
        VERIFY_NEAR(meanDifference(draw(sceneOf(sphereMesh()), tone), draw(mirrored, tone)), 0, 0.003);
    }

    void aLargerPictureIsTheSameDrawing() {
        const Scene scene = sceneOf(torusMesh());
        const Frame small = frameOf(scene, {}, 400);
        const Frame large{
            .camera = small.camera, .size = small.size * 2, .tile = {small.tile.topLeft() * 2, small.tile.size() * 2}};
        const QImage reduced =
            draw(scene, large).scaled(small.tile.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        VERIFY_NEAR(meanDifference(draw(scene, small), reduced), 0, 0.012);
    }

    void tilesJoinWithoutSeams() {
        const Scene scene = with(sceneOf(torusMesh()), {"outline.width=14"});
        const Frame whole = frameOf(scene, {}, 600);
        Frame part = whole;
        part.tile = {333, 401, 301, 177};
        const QImage expected = draw(scene, whole).copy(part.tile.translated(-whole.tile.topLeft()));
        VERIFY_NEAR(meanDifference(draw(scene, part), expected), 0, 0.001);
    }

    void inkAndPaperTakeTheirColours() {
        const QStringList colours{"ink.color=#203080", "paper.color=#f0e0c0"};
        QCOMPARE(draw(with(ruled(sceneOf(planeMesh()), 0), colours), fromFront()).pixel(9, 9), qRgb(0x20, 0x30, 0x80));
        QCOMPARE(draw(with(ruled(sceneOf(planeMesh()), 1), colours), fromFront()).pixel(9, 9), qRgb(0xf0, 0xe0, 0xc0));
    }
};

BURIN_TEST(HatchingTest)
#include "hatching_test.moc"
