#include "core/export/engines/export_engine.h"
#include "core/pipeline/open_input.h"
#include "core/pipeline/prepare_drawing.h"
#include "tests/render/easel.h"
#include "tests/render/engines/engine_tools.h"
#include "tests/render/engines/sampler_scene.h"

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

/// `leastCorrelation` says how nearly the marks must lie in the same places.
void compareWithBurin(Scene scene, const View& view, const Moment& moment, double leastCorrelation = 0.97) {
    REQUIRE_BROWSER();
    QFETCH_GLOBAL(QString, engine);
    const QTemporaryDir folder;
    const QString project = folder.filePath("project");
    scene.views = {view};
    prepareDrawing(scene, {});
    Warnings warnings;
    exportToEngine(scene, engine == u"threejs" ? Engine::ThreeJs : Engine::Godot, project, {}, warnings);
    copyTestFiles({"shoot.gd", "pictures.gd"}, project);
    writeFile(project + "/override.cfg", "[autoload]\nShoot=\"*res://shoot.gd\"\n");
    const QJsonObject shot{{"view", view.name}, {"clip", moment.clip}, {"time", moment.seconds}};
    const QString failure = failureOfProject(engine, folder.path(), pictureSize, shot);
    QVERIFY2(failure.isEmpty(), qPrintable(failure));

    const QImage own = draw(scene, Frame{.camera = view.camera, .size = pictureSize, .moment = moment});
    const QImage theirs(folder.filePath("viewer.png"));
    keepPicture(own, QString(QTest::currentTestFunction()) + "-burin");
    keepPicture(theirs, QString(QTest::currentTestFunction()) + '-' + engine);
    QCOMPARE(theirs.size(), pictureSize);
    const Likeness likeness = likenessOf(own, theirs);
    qInfo("mean block %.4f, worst block %.4f, correlation %.4f", likeness.meanBlock, likeness.worstBlock,
          likeness.correlation);
    QVERIFY(likeness.meanBlock <= 0.01);
    QVERIFY(likeness.worstBlock <= 0.2);
    QVERIFY(likeness.correlation >= leastCorrelation);
    const QColor ownPage = own.pixelColor(2, 2);
    const QColor theirPage = theirs.pixelColor(2, 2);
    VERIFY_NEAR(theirPage.red() - theirPage.blue(), ownPage.red() - ownPage.blue(), 2);
}

} // namespace

class EngineMatchTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }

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
        const Scene scene = opened(sharedPath("models/fox.glb"));
        // An engine sees how a skin stretches each triangle, and so spaces some lines otherwise.
        compareWithBurin(scene, {"Side", cameraFor(scene, {.orbit = dvec2(60, 15)}, "Run", 16.0 / 9)}, {"Run", 0.5},
                         0.9);
    }

    void aHeadWithItsMaps() {
        REQUIRE_SHARED();
        SKIP_IF_SLOW();
        const Scene scene = opened(sharedPath("models/head_with_maps.glb"));
        compareWithBurin(scene, {"Head", cameraFor(scene, {}, {}, 16.0 / 9)}, {});
    }

    void theModelledToneWithContactShadowsAndGlass() {
        const Scene scene = modelledScene();
        compareWithBurin(scene, scene.views[0], {});
    }

    void strokeTextures() {
        SKIP_IF_SLOW();
        const Scene scene = strokeScene();
        // The paper's grain and the sharpness of the textures differ.
        compareWithBurin(scene, scene.views[0], {}, 0.93);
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
