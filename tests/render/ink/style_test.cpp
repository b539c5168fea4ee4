#include "core/library/material_library.h"
#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

class StyleTest : public QObject {
    Q_OBJECT

    static Scene flat(const QStringList& settings) {
        return with(sceneOf(planeMesh()), QStringList{"material.shading=0", "material.tone=0.6"} + settings);
    }

    static void addPenStyles() {
        QTest::addColumn<QString>("style");
        for (const char* style : {"contour", "parallel", "cross", "patch", "scribble", "tick", "woodcut", "burin"}) {
            QTest::newRow(style) << QString("material.style=") + style;
        }
    }

private slots:
    void inkShareFollowsTheTone_data() { addPenStyles(); }
    void inkShareFollowsTheTone() {
        QFETCH(const QString, style);
        double worst = 0;
        for (const double zoom : {1.0, 1.25, 1.6, 9.0}) {
            double lighter = -1;
            for (int tenths = 10; tenths >= 0; --tenths) {
                const double share =
                    inkShare(draw(flat({style, QString("material.tone=%1").arg(tenths / 10.0)}), fromFront(zoom), 256));
                QVERIFY(share > lighter);
                lighter = share;
                worst = std::max(worst, std::abs(share - (1 - tenths / 10.0)));
            }
        }
        qInfo("largest error of the ink share: %.3f", worst);
        const std::map<QString, double> looser{{"scribble", 0.035}, {"woodcut", 0.02}};
        const auto limit = looser.find(QTest::currentDataTag());
        VERIFY_NEAR(worst, 0, limit != looser.end() ? limit->second : 0.011);
    }

    void marksAreFixedToTheSurface_data() { addPenStyles(); }
    void marksAreFixedToTheSurface() {
        QFETCH(const QString, style);
        const Scene scene = flat({style, "material.wobble=1"});
        const Frame frame = frameOf(scene, fromFront());
        Frame panned = frame;
        panned.camera.target.x += 20 * 2 * frame.camera.halfHeightAt(1) / 1080;
        panned.tile.translate(-20, 0);
        panned.moment.seconds = 3;
        VERIFY_NEAR(meanDifference(draw(scene, frame), draw(scene, panned)), 0, 0.002);
    }

    void theHandKeepsTheTone() {
        for (const QString hand : {"pressure", "breaks", "bite", "specks", "wobble", "reverse"}) {
            for (const double tone : {0.2, 0.8}) {
                const QString toneSetting = QString("material.tone=%1").arg(tone);
                const QImage picture = draw(flat({toneSetting, "material." + hand + "=1"}), fromFront());
                VERIFY_NEAR(inkShare(picture), 1 - tone, 0.05);
                QVERIFY2(largestDifference(picture, draw(flat({toneSetting}), fromFront())) > 0.2 || tone < 0.5,
                         qPrintable(hand));
            }
        }
    }

    void seedAndBoilRedrawTheHand() {
        const Scene scene = flat({"material.wobble=1", "material.boil=8"});
        const auto at = [](const Scene& shown, double seconds) {
            Frame frame = frameOf(shown, fromFront());
            frame.moment.seconds = seconds;
            return draw(shown, frame);
        };
        QVERIFY(meanDifference(at(scene, 0), at(with(scene, {"material.seed=1"}), 0)) > 0.05);
        QCOMPARE(meanDifference(at(scene, 0), at(scene, 0.1)), 0.0);
        QVERIFY(meanDifference(at(scene, 0), at(scene, 0.13)) > 0.05);
        const Scene flowing = flat({"material.style=woodcut", "material.flow=1"});
        QVERIFY(meanDifference(at(flowing, 0), at(flowing, 1)) > 0.05);
        QVERIFY(meanDifference(at(flowing, 0), at(flowing, 0.01)) < 0.02);
    }

    void layersTakeTheirAngles() {
        const QStringList ruled{"material.wobble=0"};
        VERIFY_NEAR(
            lineAngle(draw(flat(ruled + QStringList{"material.style=parallel", "material.angle=25"}), fromFront())), 25,
            1);
        // With two layers of equal weight, the mean angle lies midway between theirs.
        const QStringList crossed =
            ruled + QStringList{"material.style=cross", "material.crossStart=0.3", "material.crossAngle=40"};
        VERIFY_NEAR(lineAngle(draw(flat(crossed + QStringList{"material.tone=0.75"}), fromFront())), 0, 1);
        VERIFY_NEAR(lineAngle(draw(flat(crossed + QStringList{"material.tone=0.49"}), fromFront())), 20, 7);
    }

    void linesCanRunOnUvs() {
        const Scene scene = with(sceneOf(planeMesh(), {1, 0, 0}), {"material.style=woodcut", "material.tone=0.5"});
        VERIFY_NEAR(angleBetweenLines(lineAngle(draw(scene, fromFront())), 90), 0, 4);
        VERIFY_NEAR(lineAngle(draw(with(scene, {"material.mapping=uv"}), fromFront())), 0, 4);
    }

    void patternsChooseBetweenTones() {
        const std::map<QString, double> secondShares{{"checks", 0.5}, {"gingham", 0.5}, {"stripes", 0.5},
                                                     {"tiles", 0.2},  {"planks", 0.25}, {"dots", 0.26}};
        for (const auto& [pattern, share] : secondShares) {
            const Scene scene = flat({"material.pattern=" + pattern, "material.tone=1", "material.patternTone=0",
                                      "material.patternScale=40"});
            VERIFY_NEAR(inkShare(draw(scene, fromFront())), share, 0.04);
        }
    }

    void theTableclothHasThreeGraysOfLines() {
        Scene scene = sceneOf(planeMesh());
        useOneMaterial(scene, "tablecloth", loadMaterial("tablecloth").material);
        scene = with(scene, {"material.patternScale=8", "light.intensity=0.4"});
        const QImage picture = draw(scene, fromFront());
        const int check = int(std::sqrt(2.0) * 0.88 * 1080 / 16);
        const auto shareAt = [&](int column, int row) {
            return inkShare(picture, {135 + column * check, 135 + row * check, 50, 50});
        };
        QVERIFY(shareAt(0, 0) > shareAt(1, 0) + 0.15);
        QVERIFY(shareAt(1, 0) > shareAt(1, 1) + 0.15);
        QVERIFY(inkRuns(picture, {160 + check, 135}, {0, 1}, 50).size() >= 6);
    }

    void aTextureCanDriveTheTone() {
        QImage halves(64, 64, QImage::Format_RGB32);
        halves.fill(Qt::white);
        for (int pixel = 0; pixel < 32 * 64; ++pixel) {
            halves.setPixel(pixel % 32, pixel / 32, qRgb(40, 40, 40));
        }
        Scene scene = with(sceneOf(planeMesh()), {"light.ambient=1", "material.texture=1"});
        scene.meshes.begin()->second.surfaces[0].texture = makeImage("halves", halves);
        const QImage picture = draw(scene, fromFront());
        QVERIFY(inkShare(picture, {0, 0, 120, 320}) > 0.8);
        QCOMPARE(inkShare(picture, {200, 0, 120, 320}), 0.0);
        QCOMPARE(inkShare(draw(with(scene, {"material.shading=0"}), fromFront())), 0.0);
    }

    void theMaskLightensDarkensOrInverts() {
        Scene scene = flat({"material.tone=0.7"});
        scene.meshes.begin()->second.directions = DirectionField(4, {0, 1, 0, 0});
        VERIFY_NEAR(inkShare(draw(scene, fromFront())), 0, 0.01);
        VERIFY_NEAR(inkShare(draw(with(scene, {"material.mask=darken"}), fromFront())), 1, 0.01);
        VERIFY_NEAR(inkShare(draw(with(scene, {"material.mask=invert"}), fromFront())), 0.7, 0.02);
    }
};

BURIN_TEST(StyleTest)
#include "style_test.moc"
