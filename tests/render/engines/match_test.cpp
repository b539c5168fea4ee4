#include "core/export/engines/export_engine.h"
#include "core/pipeline/missing_lines.h"
#include "core/pipeline/open_input.h"
#include "tests/render/easel.h"
#include "tests/render/engines/engine_tools.h"
#include "tests/render/engines/sampler_scene.h"

#include <QJsonDocument>

namespace burin::test {
namespace {

constexpr QSize pictureSize(960, 540);

struct Take {
    QString view;
    Moment moment;
};

struct Likeness {
    double meanBlock = 0; ///< The difference in tone, over 16 px blocks that hold ink.
    double worstBlock = 0;
    double correlation = 0; ///< Of the pixels about their blocks' tones. It is near 1 only if the lines coincide.
};

Likeness likenessOf(const QImage& own, const QImage& engine) {
    constexpr int side = 16;
    Likeness likeness;
    int inkedBlocks = 0;
    dvec3 products(0);
    for (int top = 0; top + side <= own.height(); top += side) {
        for (int left = 0; left + side <= own.width(); left += side) {
            const QRect block(left, top, side, side);
            const dvec2 tones(inkShare(own, block), inkShare(engine, block));
            inkedBlocks += tones.x + tones.y > 0.01 ? 1 : 0;
            likeness.meanBlock += std::abs(tones.x - tones.y);
            likeness.worstBlock = std::max(likeness.worstBlock, std::abs(tones.x - tones.y));
            for (int index = 0; index < side * side; ++index) {
                const QPoint at(left + index % side, top + index / side);
                const double first = inkAt(own, at.x(), at.y()) - tones.x;
                const double second = inkAt(engine, at.x(), at.y()) - tones.y;
                products += dvec3(first * second, first * first, second * second);
            }
        }
    }
    likeness.meanBlock /= inkedBlocks;
    likeness.correlation = products.x / std::sqrt(products.y * products.z);
    return likeness;
}

Scene opened(const QString& input) {
    Warnings warnings;
    return openInput(input, {}, {}, warnings);
}

/// Takes without a clip must come first.
void compareWithBurin(Scene scene, const std::vector<Take>& takes) {
    REQUIRE_BROWSER();
    QFETCH_GLOBAL(QString, engine);
    const QTemporaryDir temporary;
    const QDir folder(qEnvironmentVariable("BURIN_KEEP_PICTURES", temporary.path()));
    const auto fileOf = [&](size_t index, const QString& source) {
        return folder.filePath(
            QString("%1-%2-%3.png").arg(QTest::currentTestFunction(), QString::number(index), source));
    };
    solveMissingLines(scene, LineDemand::ForMaterials, {});
    Warnings warnings;
    exportToEngine(scene, engine == u"godot" ? Engine::Godot : Engine::ThreeJs, temporary.filePath("out"), {},
                   warnings);
    QCOMPARE(warnings, Warnings());

    QJsonArray shots;
    for (const Take& take : takes) {
        shots.append(QJsonObject{{"view", take.view},
                                 {"clip", take.moment.clip},
                                 {"time", take.moment.seconds},
                                 {"file", fileOf(shots.size(), engine)}});
    }
    const QString failure =
        failureOfScript("shoot.mjs", {engine, temporary.filePath("out"), QString::number(pictureSize.width()),
                                      QString::number(pictureSize.height()), QJsonDocument(shots).toJson()});
    QVERIFY2(failure.isEmpty(), qPrintable(failure));

    for (size_t index = 0; index < takes.size(); ++index) {
        const Take& take = takes[index];
        const QImage own = draw(
            scene, Frame{.camera = findView(scene, take.view)->camera, .size = pictureSize, .moment = take.moment});
        own.save(fileOf(index, "burin"));
        const QImage theirs(fileOf(index, engine));
        QCOMPARE(theirs.size(), pictureSize);
        const Likeness likeness = likenessOf(own, theirs);
        qInfo("%s: mean block %.4f, worst block %.4f, correlation %.4f", qPrintable(take.view), likeness.meanBlock,
              likeness.worstBlock, likeness.correlation);
        QVERIFY(likeness.worstBlock <= 0.03);
        QVERIFY(likeness.correlation >= 0.97);
        QCOMPARE(theirs.pixelColor(2, 2), own.pixelColor(2, 2));
    }
}

} // namespace

class EngineMatchTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("engine");
        QTest::newRow("threejs") << "threejs";
        QTest::newRow("godot") << "godot";
    }

    void diorama() { compareWithBurin(opened("sample:diorama"), {{"Overview"}, {"Guitarist", {"Jam", 0.5}}}); }

    void arm() { compareWithBurin(opened("sample:arm"), {{"Arm", {"Flex", 0.7}}}); }

    void fox() {
        REQUIRE_SHARED();
        Scene scene = opened(sharedPath("models/fox.glb"));
        scene.views = {{"Side", cameraFor(scene, {.orbit = dvec2(60, 15)}, "Run", 16.0 / 9)}};
        compareWithBurin(scene, {{"Side", {"Run", 0.5}}});
    }

    void everyStyleAndPattern() {
        const Scene scene = samplerScene();
        compareWithBurin(scene, {{scene.views[0].name, {scene.clips[0]->name, 0.5}}});
    }
};

BURIN_TEST(EngineMatchTest)

} // namespace burin::test

#include "match_test.moc"
