#include "tests/render/outlines/inked.h"
#include "tests/render/vector/proof.h"

#include <QXmlStreamReader>

using namespace burin;
using namespace burin::test;

class PenTest : public QObject {
    Q_OBJECT

    static Scene stillLife() {
        Scene scene = sceneOf(groovedSheet(0.02F, 0.0005F));
        addObject(scene, roundedPost(0.1F, 4), {0, 1, 0}, {.translation = {0.5, 0, 0.4}, .scale = dvec3(0.25)});
        addObject(scene, torusMesh(), {0, 1, 0}, {.translation = {-0.5, 0, 0.5}, .scale = dvec3(0.3)});
        addObject(scene, boxMesh(), {0, 1, 0}, {.translation = {0, -0.7, 0.3}, .scale = dvec3(0.15)});
        return scene;
    }

    static Frame wholeOf(const Scene& scene) { return frameOf(scene, {.orbit = dvec2(25, 20), .zoom = 0.5}, 560); }

    /// How much the pictures of a slow orbit stray from an even change, in pixels of ink.
    static double flickerOf(const Scene& scene) {
        Frame frame = wholeOf(scene);
        std::vector<QImage> pictures;
        for (int step = 0; step < 6; ++step, frame.camera.yaw += 0.05) {
            pictures.push_back(draw(scene, frame));
        }
        double stray = 0;
        for (size_t step = 1; step + 1 < pictures.size(); ++step) {
            for (int pixel = 0; pixel < 560 * 560; ++pixel) {
                const auto at = [&](size_t index) { return 255 - pictures[index].constBits()[4 * pixel]; };
                stray += std::abs(at(step) - (at(step - 1) + at(step + 1)) / 2.0);
            }
        }
        return stray / 255 / double(pictures.size() - 2);
    }

    /// The number of shapes in each layer, under the names of the layers that hold it.
    static QMap<QString, qsizetype> shapesByLayer(const QString& svg) {
        QMap<QString, qsizetype> counts;
        QStringList layers;
        for (QXmlStreamReader xml(svg); !xml.atEnd(); xml.readNext()) {
            if (xml.isStartElement() && xml.name() == u"g") {
                layers << xml.attributes().value("inkscape:label").toString();
            } else if (xml.isEndElement() && xml.name() == u"g") {
                layers.removeLast();
            } else if (xml.isStartElement() && xml.name() == u"path") {
                counts[layers.join('/')] += xml.attributes().value("d").count('M');
            }
        }
        return counts;
    }

private slots:
    void linesSwellAwayFromTheLight() {
        for (const int azimuth : {-90, 90}) {
            const Scene scene = inked(sceneOf(sphereMesh(128)), {"outline.width=6", "light.elevation=0",
                                                                 QString("light.azimuth=%1").arg(azimuth)});
            const std::vector<InkRun> runs = runsAcross(draw(scene, fromFront(0.25)));
            QVERIFY(runs.at(azimuth < 0 ? 1 : 0).width > 1.7 * runs.at(azimuth < 0 ? 0 : 1).width);
        }
    }

    void linesSwellWithNearness() {
        Scene scene;
        addObject(scene, sphereMesh(), {0, 1, 0}, {.translation = {-1.5, 0, 9}});
        addObject(scene, sphereMesh(), {0, 1, 0}, {.translation = {1.5, 0, -9}});
        const std::vector<InkRun> runs = runsAcross(draw(inked(scene, {"outline.width=5"}), fromFront(0.25)));
        QCOMPARE(runs.size(), 4U);
        QVERIFY(runs[0].width > 1.25 * runs[2].width);
    }

    void aLineTapersAtBothEnds() {
        Scene scene = sceneOf(planeMesh());
        scene.meshes.begin()->second.drawnLines = SharedList<DrawnLine>({{{{0, -0.3, 0, 1}, {0, 0.3, 0, 1}}}});
        for (const int taper : {0, 1}) {
            const QImage picture =
                draw(inked(scene, {"outline.width=6", "outline.swell=0", QString("outline.taper=%1").arg(taper)}),
                     fromFront());
            const auto widthAt = [&](int row) { return inkRuns(picture, {0, row}, {1, 0}, 320).at(0).width; };
            VERIFY_NEAR(widthAt(160), 6, 0.2);
            VERIFY_NEAR(widthAt(25), taper == 0 ? 6 : 1.7, 0.5);
            VERIFY_NEAR(widthAt(294), taper == 0 ? 6 : 1.7, 0.5);
        }
    }

    void linesOfBothSourcesWobbleAndBreak() {
        for (const Mesh& mesh : {boxMesh(), roundedPost(0.08F, 4)}) {
            const Scene scene = inked(sceneOf(mesh), {"outline.width=5"});
            const auto strayAndGaps = [&](const QStringList& settings) {
                const QImage picture = draw(with(scene, settings), {.orbit = dvec2(45, 0), .orthographic = true}, 480);
                dvec2 found(0);
                for (int row = 0; row < 480; ++row) {
                    const std::vector<InkRun> runs = inkRuns(picture, {220, row}, {1, 0}, 40);
                    found =
                        runs.empty() ? found + dvec2(0, 1) : glm::max(found, dvec2(std::abs(runs[0].middle - 20), 0));
                }
                return found;
            };
            VERIFY_NEAR(strayAndGaps({}).x, 0, 0.4);
            QCOMPARE(strayAndGaps({}).y, 0.0);
            VERIFY_NEAR(strayAndGaps({"outline.wobble=1"}).x, 1.8, 0.9);
            QCOMPARE(strayAndGaps({"outline.wobble=1"}).y, 0.0);
            VERIFY_NEAR(strayAndGaps({"outline.breaks=0.8"}).y / 480, 0.25, 0.2);
        }
    }

    void linesHoldStillInASlowOrbit() {
        const double basic = flickerOf(with(stillLife(), {"material.shading=0"}));
        const double inkers = flickerOf(inked(stillLife()));
        const double unruly = flickerOf(inked(stillLife(), {"outline.wobble=0.6", "outline.breaks=0.4"}));
        qInfo("flicker: basic %.0f, a model's %.0f, with wobble and breaks %.0f", basic, inkers, unruly);
        QVERIFY(inkers < 1.15 * basic);
        QVERIFY(unruly < 1.15 * basic);
    }

    void tilesFitTogether() {
        const Scene scene = inked(stillLife(), {"outline.wobble=0.6", "outline.breaks=0.3", "outline.hidden=1"});
        Frame frame = wholeOf(scene);
        const QImage whole = draw(scene, frame);
        const QRect part(211, 173, 190, 170);
        frame.tile = part.translated(frame.tile.topLeft());
        VERIFY_NEAR(meanDifference(draw(scene, frame), whole.copy(part)), 0, 1e-4);
    }

    void aVectorDrawingHasLongPathsInALayerForEachKind() {
        const Scene scene = inked(stillLife(), {"outline.hidden=1"});
        const Proof proof(scene, wholeOf(scene));
        const QMap<QString, qsizetype> shapes = shapesByLayer(proof.text());
        // The post hides the middle of the groove.
        QCOMPARE(shapes.value("Outlines/Valleys"), 2);
        for (const char* kind : {"Outer silhouettes", "Open borders", "Sharp edges", "Rounded edges"}) {
            VERIFY_NEAR(double(shapes.value(QString("Outlines/") + kind)), 8, 7);
        }
        QVERIFY(shapes.value("Outlines/Hidden lines") > 20);
        QVERIFY(shapesByLayer(Proof(scene, wholeOf(scene), {.plotter = true}).text()).contains("2 Outlines/Valleys"));
    }

    void aVectorDrawingMatchesThePicture() {
        REQUIRE_RASTERISERS();
        const Scene scene = inked(stillLife(), {"outline.hidden=1", "outline.wobble=0.5"});
        const Frame frame = wholeOf(scene);
        for (const char* name : {"a.svg", "a.pdf"}) {
            const Likeness likeness(draw(scene, frame),
                                    Proof(scene, frame, {}, name).rasterised(frame.region().size()));
            VERIFY_NEAR(likeness.overall, 0, 0.01);
            VERIFY_NEAR(likeness.pixels, 0, 0.03);
        }
    }
};

BURIN_TEST(PenTest)
#include "pen_test.moc"
