#include "tests/render/strokes/stroke_scenes.h"

#include <QPainter>

using namespace burin;
using namespace burin::test;

class StrokeStylesTest : public QObject {
    Q_OBJECT

private slots:
    void tilesJoinWithoutSeams_data() {
        addStyleRows(
            {"tam", "threshold", "strokes feature=best wobble=1", "strokes anchor=on", "points", "points anchor=on"});
    }
    void tilesJoinWithoutSeams() {
        QFETCH(const QString, settings);
        const Scene scene = with(sceneOf(torusMesh()), (settings + " material.tone=0.7").split(' '));
        Frame frame{.camera = cameraFor(scene, {}, {}, 1), .size = {701, 701}};
        const QImage whole = draw(scene, frame);
        frame.tile = {333, 301, 150, 120};
        const QImage part = draw(scene, frame);
        QVERIFY(inkShare(part) > 0.1);
        VERIFY_NEAR(meanDifference(whole.copy(frame.tile), part), 0, 0.002);
    }

    void marksStayOnTheSurface_data() {
        addStyleRows({"tam grain=0", "threshold grain=0", "strokes anchor=on grain=0", "points anchor=on stipple=on"});
    }
    void marksStayOnTheSurface() {
        QFETCH(const QString, settings);
        const auto change = [](const Scene& scene) {
            const Frame frame = frameOf(scene, fromFront());
            Scene moved = scene;
            moved.nodes.begin()->second.transform.translation.x += 20 * 2 * frame.camera.halfHeightAt(1) / 1080;
            Frame following = frame;
            following.tile.translate(20, 0);
            return meanDifference(draw(scene, frame), draw(moved, following));
        };
        VERIFY_NEAR(change(evenPlane(settings)), 0, 0.004);
        QVERIFY(change(evenPlane(settings + " material.anchor=off material.mapping=screen")) > 0.1);
    }

    void strokesKeepOffOtherObjects() {
        Scene scene = evenPlane("material.style=strokes material.tone=0.3 material.wobble=0 outline.width=0");
        const Id ball = addObject(scene, sphereMesh(), {0, 1, 0}, {.translation = {0, 0, 1}, .scale = dvec3(0.15)});
        scene.materials["Bare"].set("material.shading", 0.0);
        scene.nodes.at(ball).materials = {"Bare"};
        const QImage picture = draw(scene, fromFront());
        QCOMPARE(inkShare(picture, {112, 112, 96, 96}), 0.0);
        VERIFY_NEAR(inkShare(picture, {0, 0, 320, 70}), 0.7, 0.1);
    }

    void theSingleStrokeCanBeSwapped_data() { addStyleRows({"threshold", "strokes"}); }
    void theSingleStrokeCanBeSwapped() {
        QFETCH(const QString, settings);
        QImage red(64, 8, QImage::Format_RGB32);
        red.fill(Qt::red);
        const QImage picture = draw(withImage(evenPlane(settings), "material.strokeImage", red), fromFront());
        const QColor mean = picture.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
        QVERIFY(mean.red() > 250);
        VERIFY_NEAR(mean.greenF(), 0.75, 0.1);
    }

    void ownTonesAreBlended() {
        QImage strip(128, 64, QImage::Format_RGB32);
        strip.fill(Qt::white);
        for (int x = 0; x < 128; x += 8) {
            QPainter(&strip).fillRect(x, 0, x < 64 ? 6 : 2, 64, Qt::black);
        }
        for (const double tone : {0.9, 0.5, 0.1}) {
            const Scene scene = evenPlane(QString("material.style=tam material.tone=%1").arg(tone));
            const QImage picture = draw(withImage(scene, "material.tones", strip), fromFront());
            VERIFY_NEAR(inkShare(picture), 1 - tone, 0.03);
            VERIFY_NEAR(angleBetweenLines(lineAngle(picture), 90), 0, 3);
        }
    }

    void highlightsAreLighterThanTonedPaper() {
        const Scene ball = with(sceneOf(sphereMesh()), {"material.style=threshold", "paper.color=0.5,0.5,0.5",
                                                        "light.azimuth=0", "light.elevation=0"});
        VERIFY_NEAR(inkShare(draw(ball, fromFront(), 100)), 0.5, 0.01);
        const QImage lit = draw(with(ball, {"material.lightStrokes=1"}), fromFront(), 100);
        QVERIFY(inkShare(lit) < 0.35);
    }

    void eachDabHasOneColor() {
        QImage ramp(256, 256, QImage::Format_RGB32);
        for (int pixel = 0; pixel < 256 * 256; ++pixel) {
            ramp.setPixel(pixel % 256, pixel / 256, qRgb(pixel % 256, pixel / 256, 0));
        }
        Scene scene = evenPlane(
            "material.style=points material.tone=1 material.dabSize=60 material.dabDensity=6 material.vibrancy=0");
        scene.meshes.begin()->second.surfaces[0].texture = makeImage("ramp", ramp);
        const Frame frame = frameOf(scene, fromFront(), 300);
        const QImage picture = draw(scene, frame);
        // The ramp changes every four pixels. Away from the dabs' smoothed rims, few of its colours may be left.
        std::map<QRgb, QRect> patches;
        int plain = 0;
        for (int pixel = 0; pixel < 290 * 290; ++pixel) {
            const QPoint at(pixel % 290, pixel / 290);
            const QRgb color = picture.pixel(at);
            if (color == picture.pixel(at + QPoint(5, 0)) && color == picture.pixel(at + QPoint(0, 5)) &&
                qBlue(color) == 0) {
                patches[color] |= QRect(at, QSize(1, 1));
                ++plain;
            }
        }
        QVERIFY(plain > 290 * 290 / 3);
        QVERIFY(patches.size() < 220);
        const double pixelsPerStep = 1080 / frame.camera.halfHeightAt(1) / 256;
        for (const auto& [color, patch] : patches) {
            VERIFY_NEAR(patch.center().x(), 150 + (qRed(color) - 127.5) * pixelsPerStep, 38);
        }
    }

    void theLaplacianFindsStepsAndFoldsButNoPlanes() {
        const Scene box = with(sceneOf(boxMesh()), {"material.shading=0"});
        const Frame frame{.camera = cameraFor(box, {}, {}, 1), .size = {540, 540}};
        const QImage usual = draw(box, frame);
        const QImage filtered = draw(with(box, {"outline.detector=laplacian"}), frame);
        QVERIFY(largestDifference(usual, filtered) > 0.1);
        VERIFY_NEAR(inkShare(filtered) / inkShare(usual), 1.1, 0.3);
        QVERIFY(meanDifference(usual, filtered) < 0.6 * inkShare(usual));
    }
};

BURIN_TEST(StrokeStylesTest)
#include "stroke_styles_test.moc"
