#include "core/export/engines/export_engine.h"
#include "core/pipeline/missing_lines.h"
#include "core/pipeline/open_input.h"
#include "tests/render/easel.h"
#include "tests/render/engines/engine_tools.h"
#include "tests/render/engines/sampler_scene.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

/// Without a graphics card, Godot takes most of a minute to build and run its shaders.
#define SKIP_IF_SLOW()                                                                                                 \
    QFETCH_GLOBAL(QString, engine);                                                                                    \
    if (engine == u"godot" && !qEnvironmentVariableIsSet("BURIN_SLOW_TESTS")) {                                        \
        QSKIP("Set BURIN_SLOW_TESTS to run this in Godot too.");                                                       \
    }

namespace burin::test {
namespace {

constexpr QSize pictureSize(960, 540);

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

void compareWithBurin(Scene scene, const View& view, const Moment& moment, int warningCount = 0) {
    REQUIRE_BROWSER();
    QFETCH_GLOBAL(QString, engine);
    const QTemporaryDir temporary;
    const QString folder = temporary.filePath("out");
    const QString stem =
        qEnvironmentVariable("BURIN_KEEP_PICTURES", temporary.path()) + '/' + QTest::currentTestFunction();
    const QString file = stem + '-' + engine + ".png";
    scene.views = {view};
    solveMissingLines(scene, LineDemand::ForMaterials, {});
    Warnings warnings;
    exportToEngine(scene, engine == u"godot" ? Engine::Godot : Engine::ThreeJs, folder, {}, warnings);
    QVERIFY2(warnings.size() == warningCount, qPrintable(warnings.join(' ')));

    const QJsonObject shot{{"view", view.name}, {"clip", moment.clip}, {"time", moment.seconds}, {"file", file}};
    const QString failure =
        failureOfScript("shoot.mjs", {engine, folder, QString::number(pictureSize.width()),
                                      QString::number(pictureSize.height()), QJsonDocument(QJsonArray{shot}).toJson()});
    QVERIFY2(failure.isEmpty(), qPrintable(failure));

    const QImage own = draw(scene, Frame{.camera = view.camera, .size = pictureSize, .moment = moment});
    own.save(stem + "-burin.png");
    const QImage theirs(file);
    QCOMPARE(theirs.size(), pictureSize);
    const Likeness likeness = likenessOf(own, theirs);
    qInfo("mean block %.4f, worst block %.4f, correlation %.4f", likeness.meanBlock, likeness.worstBlock,
          likeness.correlation);
    QVERIFY(likeness.worstBlock <= 0.03);
    QVERIFY(likeness.correlation >= 0.98);
    const QColor ownPage = own.pixelColor(2, 2);
    const QColor theirPage = theirs.pixelColor(2, 2);
    VERIFY_NEAR(theirPage.red() - theirPage.blue(), ownPage.red() - ownPage.blue(), 2);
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

    void diorama() {
        const Scene scene = opened("sample:diorama");
        compareWithBurin(scene, scene.views[0], {"Jam", 0.5});
    }

    void arm() {
        const Scene scene = opened("sample:arm");
        compareWithBurin(scene, scene.views[0], {"Flex", 0.7});
    }

    void fox() {
        REQUIRE_SHARED();
        SKIP_IF_SLOW();
        // Relief and occlusion do not export.
        const Scene scene = with(opened(sharedPath("models/fox.glb")), {"material.modelling=0"});
        compareWithBurin(scene, {"Side", cameraFor(scene, {.orbit = dvec2(60, 15)}, "Run", 16.0 / 9)}, {"Run", 0.5});
    }

    void theModelledLightInTheBurinStyle() {
        const Scene scene =
            with(sceneOf(sphereMesh()), {"material.style=burin", "material.modelling=1", "material.occlusion=0",
                                         "material.spacing=9", "outline.width=0"});
        compareWithBurin(scene, {"Ball", cameraFor(scene, {}, {}, 16.0 / 9)}, {}, 1);
    }

    void everyStyleAndPattern() {
        SKIP_IF_SLOW();
        const Scene scene = samplerScene();
        compareWithBurin(scene, scene.views[0], {scene.clips[0]->name, 0.5});
    }
};

BURIN_TEST(EngineMatchTest)

} // namespace burin::test

#include "match_test.moc"
