#include "core/pipeline/open_input.h"
#include "core/pipeline/prepare_drawing.h"
#include "tests/render/vector/proof.h"

using namespace burin;
using namespace burin::test;

/// Prints the figures of docs/vector.md.
class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    void matchesThePicture_data() {
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("name");
        QTest::newRow("diorama svg") << "sample:diorama"
                                     << "a.svg";
        QTest::newRow("diorama pdf") << "sample:diorama"
                                     << "a.pdf";
        QTest::newRow("head") << sharedPath("models/lee_perry_smith_head.glb") << "a.svg";
        QTest::newRow("knight") << sharedPath("models/kaykit_knight.glb") << "a.svg";
    }

    void matchesThePicture() {
        QFETCH(QString, input);
        QFETCH(QString, name);
        REQUIRE_RASTERISERS();
        if (!input.startsWith(u"sample:")) {
            REQUIRE_SHARED();
        }
        Warnings warnings;
        Scene scene = openInput(input, {}, {}, warnings);
        prepareDrawing(scene, {});
        const Frame frame{.camera = cameraFor(scene, {}, {}, 16.0 / 9)};
        const Proof proof(scene, frame, {}, name);
        const QImage printed = proof.rasterised(frame.size);
        QCOMPARE(printed.size(), frame.size);

        const Likeness likeness(draw(scene, frame), printed);
        const std::vector<double>& blocks = likeness.blocks;
        const auto beyond = size_t(blocks.end() - std::ranges::upper_bound(blocks, 0.05));
        qInfo("overall %.4f, mean block %.4f, worst block %.3f, %zu of %zu beyond 0.05, pixels %.3f, %lld kB",
              likeness.overall, std::reduce(blocks.begin(), blocks.end()) / double(blocks.size()), blocks.back(),
              beyond, blocks.size(), likeness.pixels, QFileInfo(proof.path).size() / 1000);
        VERIFY_NEAR(likeness.overall, 0, 0.004);
        VERIFY_NEAR(likeness.pixels, 0, 0.04);
        // A few outlines change between ink and paper with the size of the picture.
        QVERIFY(beyond * 500 < blocks.size());
    }
};

BURIN_TEST(ModelsTest)
#include "models_test.moc"
