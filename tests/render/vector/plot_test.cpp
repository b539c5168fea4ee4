#include "tests/render/vector/proof.h"

using namespace burin;
using namespace burin::test;

namespace {

VectorOptions plotWith(double pen) {
    return {.plotter = true, .penWidth = pen, .page = parsePageSize("60x60"), .margin = 10};
}

} // namespace

class PlotTest : public QObject {
    Q_OBJECT

private slots:
    void init() { REQUIRE_RASTERISERS(); }

    void buildsTonesWithAnyPen() {
        for (const double pen : {0.1, 0.35, 0.8}) {
            for (const double tone : {0.0, 0.3, 0.6, 0.85}) {
                const Scene scene = gray(planeMesh(), tone);
                const Proof proof(scene, frameOf(scene, fromFront(), 240), plotWith(pen));
                const QImage plotted = proof.rasterised({900, 900});
                VERIFY_NEAR(inkShare(plotted, {180, 180, 540, 540}), 1 - tone, 0.05);
                VERIFY_NEAR(inkShare(plotted, {0, 0, 900, 140}), 0, 0);
            }
        }
    }

    void theBurinStyleKeepsItsTones() {
        for (const double tone : {0.1, 0.3, 0.6, 0.88}) {
            const Scene scene = with(gray(planeMesh(), tone), {"material.style=burin"});
            const QImage plotted = Proof(scene, frameOf(scene, fromFront(), 240), plotWith(0.3)).rasterised({900, 900});
            VERIFY_NEAR(inkShare(plotted, {180, 180, 540, 540}), 1 - tone, 0.05);
        }
    }

    void hasOnlyCentreLinesOnALayerForEachPen() {
        const Scene scene = gray(sphereMesh(), 0.2);
        const Frame frame = frameOf(scene, fromFront(0.2), 240);
        const Proof proof(scene, frame, plotWith(0.35));
        const QString svg = proof.text();
        VERIFY_CONTAINS(proof.text(), "width=\"60mm\" height=\"60mm\" viewBox=\"0 0 60 60\"");
        for (const QString layer : {"1 Hatching", "2 Outlines"}) {
            VERIFY_CONTAINS(proof.text(), layer + "\" fill=\"none\" stroke=\"#000000\" stroke-width=\"0.35\"");
        }
        QCOMPARE(svg.count("fill="), 2);
        QCOMPARE(svg.count("<path"), proof.figures.paths);
        const QImage fromPdf = Proof(scene, frame, plotWith(0.35), "a.pdf").rasterised({400, 400});
        VERIFY_NEAR(meanDifference(proof.rasterised({400, 400}), fromPdf), 0, 0.01);
    }

    void joinsAndOrdersPaths() {
        const Scene black = gray(planeMesh(), 0);
        const PlotFigures solid = Proof(black, frameOf(black, fromFront(), 240), plotWith(0.3)).figures;
        // Filling 40 mm takes over 130 passes.
        QVERIFY(solid.penDown > 130 * 40);
        QVERIFY(solid.paths < 13);
        const Scene ticks = with(gray(planeMesh(), 0.7), {"material.style=tick"});
        const PlotFigures broken = Proof(ticks, frameOf(ticks, fromFront(), 240), plotWith(0.3)).figures;
        QVERIFY(broken.penUp < broken.penUpUnordered / 3);
    }

    void leavesPaperOutlinesBlank() {
        const Scene scene = with(gray(sphereMesh(), 0), {"background.tone=0", "outline.width=10"});
        const QImage plotted = Proof(scene, frameOf(scene, fromFront(0.2), 240), plotWith(0.2)).rasterised({600, 600});
        QCOMPARE(inkRuns(plotted, {110, 300}, {1, 0}, 380).size(), size_t(3));
    }
};

BURIN_TEST(PlotTest)
#include "plot_test.moc"
