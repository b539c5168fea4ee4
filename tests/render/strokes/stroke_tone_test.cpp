#include "tests/render/strokes/stroke_scenes.h"

using namespace burin;
using namespace burin::test;

class StrokeToneTest : public QObject {
    Q_OBJECT

    /// The width that three quarters of the strokes' sections stay within.
    static double typicalWidth(const QImage& picture) {
        std::vector<double> widths;
        for (int x = 0; x < picture.width(); x += 5) {
            for (const InkRun& run : inkRuns(picture, {x, 0}, {0, 1}, picture.height())) {
                // A stroke that is fading in is fainter, not thinner.
                const double peak = inkAt(picture, x, std::min(int(run.middle), picture.height() - 1));
                widths.push_back(run.width / std::max(peak, 0.05));
            }
        }
        std::ranges::sort(widths);
        return widths.at(widths.size() * 3 / 4);
    }

private slots:
    void inkShareFollowsTheTone_data() {
        addStyleRows({"tam", "tam marks=ellipses tip=pen", "tam mapping=screen", "threshold",
                      "threshold tip=pen layerTurn=0", "threshold tip=brush strokeWidth=8 spacing=12", "strokes",
                      "strokes tip=pen density=150", "strokes tip=brush strokeWidth=7 density=60",
                      "strokes density=1500 anchor=on grain=1"});
    }
    void inkShareFollowsTheTone() {
        QFETCH(const QString, settings);
        double worst = 0;
        for (const double zoom : {1.0, 5.7}) {
            for (const double tone : {1.0, 0.9, 0.7, 0.5, 0.3, 0.15, 0.0}) {
                const Scene scene = evenPlane(settings + QString(" material.tone=%1").arg(tone));
                const double miss = inkShare(draw(scene, fromFront(zoom), 200)) - (1 - tone);
                worst = std::abs(miss) > std::abs(worst) ? miss : worst;
                QVERIFY(tone < 1 || miss == 0);
            }
        }
        qInfo("largest error of the ink share: %.3f", worst);
        VERIFY_NEAR(worst, 0, settings.startsWith(u"material.style=tam") ? 0.02 : 0.035);
    }

    void aRodThinnerThanAStrokeIsLongKeepsItsTone() {
        const Scene rod = with(sceneOf(boxMesh({0.02F, 1, 0.02F})), {"material.style=strokes", "material.shading=0",
                                                                     "material.tone=0.7", "outline.width=0"});
        VERIFY_NEAR(inkShare(draw(rod, fromFront(), 400), {192, 0, 16, 400}), 0.3, 0.1);
    }

    void strokesKeepTheirWidthAtAnyZoom_data() { addStyleRows({"tam", "threshold", "strokes anchor=on"}); }
    void strokesKeepTheirWidthAtAnyZoom() {
        QFETCH(const QString, settings);
        const Scene scene =
            evenPlane(settings + " material.tip=pen material.strokeWidth=3 material.tone=0.86 material.wobble=0");
        for (const double zoom : {0.5, 1.0, 1.4, 4.0, 50.0}) {
            // The levels of a tonal art map are a factor of 2 apart.
            VERIFY_NEAR(std::log2(typicalWidth(draw(scene, fromFront(zoom))) / 2.8), 0,
                        settings.contains("tam") ? 0.6 : 0.3);
        }
    }

    void darkerTonesOnlyAddStrokes_data() { addStyleRows({"tam", "threshold wobble=0", "strokes"}); }
    void darkerTonesOnlyAddStrokes() {
        QFETCH(const QString, settings);
        const QImage lighter = draw(evenPlane(settings + " material.tone=0.9"), fromFront());
        const QImage darker = draw(evenPlane(settings + " material.tone=0.6"), fromFront());
        VERIFY_NEAR(meanDifference(lighter, darker), inkShare(darker) - inkShare(lighter), 0.003);
    }
};

BURIN_TEST(StrokeToneTest)
#include "stroke_tone_test.moc"
