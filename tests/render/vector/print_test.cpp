#include "core/pipeline/prepare_drawing.h"
#include "tests/render/vector/proof.h"

#include <QXmlStreamReader>

using namespace burin;
using namespace burin::test;

namespace {

/// A ball that hides part of a ring and throws a shadow on it.
Scene ballAndRing() {
    Scene scene = sceneOf(torusMesh());
    addObject(scene, sphereMesh(), {1, 1, 0}, {.translation = {-0.2, 0.5, 0.4}, .scale = dvec3(0.6)});
    return scene;
}

} // namespace

class PrintTest : public QObject {
    Q_OBJECT

private slots:
    void init() { REQUIRE_RASTERISERS(); }

    void matchesThePicture_data() {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("name");
        QTest::newRow("contour") << "background.tone=0.8"
                                 << "a.svg";
        QTest::newRow("pdf") << "background.tone=0.8"
                             << "a.pdf";
        for (const char* style : {"parallel", "cross", "tick", "woodcut", "burin"}) {
            QTest::newRow(style) << "material.style=" + QString(style) << "a.svg";
        }
        QTest::newRow("modelled")
            << "material.style=burin material.modelling=1 material.spacing=4.8 depth.halo=1 depth.fade=0.5"
            << "a.pdf";
        QTest::newRow("crossed ground") << "background.tone=0.5 background.crossed=true depth.ground=0.7"
                                        << "a.svg";
        QTest::newRow("reversed") << "material.reverse=true material.tone=0.4"
                                  << "a.svg";
        QTest::newRow("pattern") << "material.pattern=stripes material.patternTone=0"
                                 << "a.svg";
        QTest::newRow("paper on ink") << "material.tone=0 material.rim=0 background.tone=0"
                                      << "a.svg";
    }

    void matchesThePicture() {
        QFETCH(QString, settings);
        QFETCH(QString, name);
        Scene scene = with(ballAndRing(), settings.split(' '));
        prepareDrawing(scene, {});
        const Frame frame = frameOf(scene, {.orbit = dvec2(30, 35), .zoom = 0.4});
        const Proof proof(scene, frame, {}, name);
        const QImage printed = proof.rasterised(frame.region().size());
        QCOMPARE(printed.size(), frame.region().size());
        const Likeness likeness(draw(scene, frame), printed);
        QVERIFY(likeness.blocks.size() > 100);
        VERIFY_NEAR(likeness.overall, 0, 0.02);
        VERIFY_NEAR(likeness.blocks.back(), 0, 0.05);
        VERIFY_NEAR(likeness.pixels, 0, 0.07);
        QVERIFY(proof.warnings.isEmpty());
    }

    void keepsInkAndPaperColors() {
        const Scene scene = with(gray(sphereMesh(), 0), {"ink.color=#203080", "paper.color=#f0e0c0"});
        for (const char* name : {"a.svg", "a.pdf"}) {
            const QImage printed = Proof(scene, frameOf(scene, fromFront(0.1), 200), {}, name).rasterised({50, 50});
            QCOMPARE(printed.pixelColor(25, 25).name(), "#203080");
            QCOMPARE(printed.pixelColor(2, 2).name(), "#f0e0c0");
        }
    }

    void transparentPaperIsLeftOut() {
        const Scene scene = gray(planeMesh(), 0.5);
        Frame frame = frameOf(scene, fromFront(), 64);
        QVERIFY(Proof(scene, frame).text().contains("<rect"));
        frame.transparentPaper = true;
        QVERIFY(!Proof(scene, frame).text().contains("<rect"));
    }

    void aRuledLineIsOneShape() {
        const Scene scene = with(gray(planeMesh(), 0.6), {"material.wobble=0"});
        const Frame frame = frameOf(scene, fromFront(), 200);
        const QString svg = Proof(scene, frame).text();
        const auto lines = double(inkRuns(draw(scene, frame), {100, 0}, {0, 1}, 200).size());
        VERIFY_NEAR(double(svg.count('M')), lines, 2);
        QVERIFY2(svg.size() < 700 + 80 * lines, qPrintable(svg));
    }

    void otherStylesAreNamedAndDrawnAsContourLines() {
        const Scene scene = gray(planeMesh(), 0.5);
        const Frame frame = frameOf(scene, fromFront(), 64);
        const Proof contour(scene, frame);
        for (const QString style : {"scribble", "tam", "threshold", "strokes", "points"}) {
            const Proof proof(with(scene, {"material.style=" + style}), frame);
            VERIFY_CONTAINS(proof.warnings.join(' '), "\"Material\": the style " + style + " has no vector form");
            QCOMPARE(proof.text(), contour.text());
        }
    }

    void namesStayText() {
        const QString name = QString::fromUtf8("\"/><script>&amp; ]]> ../%1 (猫\\");
        Scene scene = gray(planeMesh(), 0.5);
        scene.nodes.begin()->second.name = name + QChar(1) + QChar(0xffff);
        const Frame frame = frameOf(scene, fromFront(), 64);
        QXmlStreamReader xml(Proof(scene, frame).text());
        QStringList labels;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement) {
                QVERIFY(xml.name() != u"script");
                labels << xml.attributes().value("inkscape:label").trimmed().toString();
            }
        }
        QVERIFY(!xml.hasError());
        QVERIFY(labels.contains(name));
        QVERIFY(!Proof(scene, frame, {}, "a) & (b.pdf").rasterised({64, 64}).isNull());
    }

    void anEmptySceneIsABlankPage() {
        for (const bool plotter : {false, true}) {
            const QImage printed = Proof({}, {.size = {1, 500}}, {.plotter = plotter}, "a.pdf").rasterised({8, 8});
            QVERIFY(!printed.isNull());
            VERIFY_NEAR(inkShare(printed), 0, 0);
        }
    }

    void cancellingKeepsTheOldFile() {
        const Scene scene = gray(planeMesh(), 0.5);
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.svg");
        writeFile(path, QByteArray("old"));
        Warnings warnings;
        const Progress cancelling([](float fraction, const std::string&) { return fraction < 0.9F; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportVector(sharedRenderer(), scene, frameOf(scene, fromFront(), 64), {},
                                                         path, cancelling, warnings));
        QCOMPARE(readFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"a.svg"});
    }
};

BURIN_TEST(PrintTest)
#include "print_test.moc"
