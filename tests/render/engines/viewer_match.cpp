#include "tests/render/engines/viewer_match.h"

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

struct MatchedScene {
    QString name;
    QString input; ///< A sample, or a file in ../shared.
    Scene (*make)() = nullptr;
    Moment moment; ///< With a time but no clip, in the first.
    std::optional<dvec2> orbit;
    double worstBlock = 0.07;
    double leastCorrelation = 0.98;
};

const std::vector<MatchedScene>& matchedSceneTable() {
    static const std::vector<MatchedScene> table{
        // An engine's depth has one sample in a pixel, so the finest outlines differ.
        {.name = "diorama",
         .input = "sample:diorama",
         .moment = {"Jam", 0.5},
         .worstBlock = 0.17,
         .leastCorrelation = 0.975},
        {.name = "arm", .input = "sample:arm", .moment = {"Flex", 0.7}, .worstBlock = 0.12},
        {.name = "modelled", .make = modelledScene},
        {.name = "sheets", .make = sheetScene, .moment = {{}, 0.6}, .worstBlock = 0.08},
        {.name = "styles", .make = samplerScene, .moment = {{}, 0.5}, .leastCorrelation = 0.97},
        // The paper's grain and the sharpness of the textures differ.
        {.name = "strokes", .make = strokeScene, .leastCorrelation = 0.93},
        // An engine sees how a skin stretches each triangle, and so spaces some lines otherwise.
        {.name = "fox",
         .input = "models/fox.glb",
         .moment = {"Run", 0.5},
         .orbit = dvec2(60, 15),
         .worstBlock = 0.11,
         .leastCorrelation = 0.92},
        // Its four shields lie in one another, and which of them shows is a matter of rounding.
        {.name = "knight",
         .input = "models/kaykit_knight.glb",
         .moment = {"Running_A", 0.3},
         .worstBlock = 0.1,
         .leastCorrelation = 0.975},
        {.name = "seated_knight",
         .input = "models/kaykit_knight.glb",
         .moment = {"Sit_Floor_Idle", 0.5},
         .worstBlock = 0.2,
         .leastCorrelation = 0.96},
        {.name = "head", .input = "models/head_with_maps.glb"},
        {.name = "glass_case", .input = "cases/glass_case.glb"},
        {.name = "huge_floor", .input = "cases/huge_floor.glb"},
    };
    return table;
}

/// With only the view and the clip that are shown. Each clip is baked by itself, so the others would only take time.
Scene sceneToMatch(const MatchedScene& matched, Moment& moment) {
    Warnings warnings;
    const QString input = matched.input.startsWith(u"sample:") ? matched.input : sharedPath(matched.input);
    Scene scene = matched.make != nullptr ? matched.make() : openInput(input, {}, {}, warnings);
    moment = matched.moment;
    if (moment.clip.isEmpty() && moment.seconds > 0) {
        moment.clip = scene.clips.at(0)->name;
    }
    std::erase_if(scene.clips, [&](const ClipRef& clip) { return clip->name != moment.clip; });
    if (scene.views.empty()) {
        scene.views = {{"Framed", cameraFor(scene, {.orbit = matched.orbit}, moment.clip, 16.0 / 9)}};
    }
    scene.views.resize(1);
    prepareDrawing(scene, {});
    return scene;
}

} // namespace

QStringList matchedScenes() {
    QStringList names;
    std::ranges::transform(matchedSceneTable(), std::back_inserter(names), &MatchedScene::name);
    return names;
}

void addMatchColumns() {
    QTest::addColumn<QString>("engine");
    QTest::addColumn<QString>("name");
}

void addMatchRows(const QStringList& engines, const QStringList& scenes) {
    for (const QString& engine : engines) {
        for (const QString& scene : scenes) {
            QTest::newRow(qPrintable(engine + '-' + scene)) << engine << scene;
        }
    }
}

void compareViewerWithBurin() {
    QFETCH(QString, engine);
    QFETCH(QString, name);
    const MatchedScene& matched = *std::ranges::find(matchedSceneTable(), name, &MatchedScene::name);
    if (matched.input.contains('/')) {
        REQUIRE_SHARED();
    }
    Moment moment;
    const Scene scene = sceneToMatch(matched, moment);
    const View& view = scene.views[0];
    const QTemporaryDir folder;
    const QString project = folder.filePath("project");
    Warnings warnings;
    exportToEngine(scene, engine == u"threejs" ? Engine::ThreeJs : Engine::Godot, project, {}, warnings);
    copyTestFiles({"shoot.gd", "pictures.gd"}, project);
    writeFile(project + "/override.cfg", "[autoload]\nShoot=\"*res://shoot.gd\"\n");
    const QJsonObject shot{{"view", view.name}, {"clip", moment.clip}, {"time", moment.seconds}};
    const QString failure = failureOfProject(engine, folder.path(), pictureSize, shot);
    QVERIFY2(failure.isEmpty(), qPrintable(failure));

    const QImage own = draw(scene, Frame{.camera = view.camera, .size = pictureSize, .moment = moment});
    const QImage theirs(folder.filePath("viewer.png"));
    keepPicture(own, name + "-burin");
    keepPicture(theirs, name + '-' + engine);
    QCOMPARE(theirs.size(), pictureSize);
    const Likeness likeness = likenessOf(own, theirs);
    qInfo("mean block %.4f, worst block %.4f, correlation %.4f", likeness.meanBlock, likeness.worstBlock,
          likeness.correlation);
    QVERIFY(likeness.meanBlock <= 0.01);
    QVERIFY(likeness.worstBlock <= matched.worstBlock);
    QVERIFY(likeness.correlation >= matched.leastCorrelation);
    const QColor ownPage = own.pixelColor(2, 2);
    const QColor theirPage = theirs.pixelColor(2, 2);
    VERIFY_NEAR(theirPage.red() - theirPage.blue(), ownPage.red() - ownPage.blue(), 2);
}

} // namespace burin::test
