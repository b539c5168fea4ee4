#include "core/library/presets.h"
#include "core/pipeline/model_tones.h"
#include "tests/render/form/form_scenes.h"

using namespace burin;
using namespace burin::test;

class ModellingTest : public QObject {
    Q_OBJECT

    static Scene painted(Mesh mesh, const Surface& surface, const QStringList& settings = {}) {
        Scene scene = sceneOf(std::move(mesh));
        scene.meshes.begin()->second.surfaces = {surface};
        adoptModelTones(scene);
        return modelled(scene, settings);
    }

    static ImageRef mapOf(const std::function<vec3(vec2)>& color) {
        QImage pixels(256, 256, QImage::Format_RGBA8888);
        for (int index = 0; index < 256 * 256; ++index) {
            const vec3 value = color(vec2(index % 256, index / 256) / 256.0F) * 255.0F;
            pixels.setPixel(index % 256, index / 256, qRgb(int(value.r), int(value.g), int(value.b)));
        }
        return makeImage("map", pixels);
    }

    static Scene ballBeforeWall(const QStringList& settings) {
        Scene scene = sceneOf(planeMesh());
        addObject(scene, sphereMesh(), {0, 1, 0}, {.translation = {0, 0, 1}, .scale = dvec3(0.3)});
        return with(scene, QStringList{"light.ambient=1", "material.rim=0", "material.tone=0.6"} + settings);
    }

private slots:
    void withoutShadingTheToneIsExact() {
        const Scene scene = modelled(sceneOf(bumpyBall()), {"material.tone=0.6", "depth.fade=1", "depth.halo=1"});
        const std::vector<double> tones =
            TonePicture(with(scene, {"material.shading=0"}), fromFront()).sortedWithin(150);
        VERIFY_NEAR(tones.front(), 0.6, 0.003);
        VERIFY_NEAR(tones.back(), 0.6, 0.003);
    }

    void bumpsShowInTheLightAndInTheShade() {
        for (const QString light : {"light.azimuth=0", "light.azimuth=180"}) {
            const Scene scene = modelled(sceneOf(bumpyBall()), {light, "light.elevation=10"});
            QVERIFY(TonePicture(with(scene, {"material.modelling=0"}), fromFront()).rangeWithin(60) < 0.08);
            QVERIFY(TonePicture(scene, fromFront()).rangeWithin(60) > 0.2);
        }
    }

    void oneSliderLeadsFromFlatToModelled() {
        const Scene scene = modelled(sceneOf(bumpyBall()));
        const auto at = [&](const QString& amount) {
            return TonePicture(with(scene, {"material.modelling=" + amount}), fromFront()).pixels;
        };
        VERIFY_NEAR(largestDifference(at("0"), at("0.01")), 0, 0.015);
        VERIFY_NEAR(meanDifference(at("0"), at("0.5")), meanDifference(at("0"), at("1")) / 2, 0.003);
    }

    void aShadowHasACoreAndTheLightIsPaper() {
        const TonePicture tone(modelled(sceneOf(sphereMesh()), {"light.azimuth=-80", "light.elevation=0"}),
                               fromFront());
        const auto at = [&](double x) { return tone.at({x, 0, std::sqrt(1 - x * x)}); };
        QCOMPARE(at(-0.8), 1.0);
        QVERIFY(at(0.3) < 0.42);
        QVERIFY(at(0.85) > at(0.3) + 0.12);
    }

    void castShadowsStay() {
        const TonePicture tone(
            modelled(boxOnFloor(), {"light.azimuth=-90", "light.elevation=42", "material.occlusion=0"}),
            Shot{.orbit = dvec2(0, 60)});
        QCOMPARE(tone.at({-1.2, 0, 0}), 1.0);
        QVERIFY(tone.at({1.2, 0, 0}) < 0.55);
    }

    void aDarkModelIsDarkAndKeepsItsForm() {
        const TonePicture tone(painted(bumpyBall(), {.baseColor = {0.01, 0.01, 0.01, 1}}), fromFront());
        const std::vector<double> tones = tone.sortedWithin(165);
        QVERIFY(tones[tones.size() / 2] < 0.4);
        QVERIFY(tone.rangeWithin(165) >= 0.4);
    }

    void whatIsSmoothGetsAHighlight() {
        const vec4 dark(0.01, 0.01, 0.01, 1);
        QVERIFY(TonePicture(painted(sphereMesh(), {.baseColor = dark}), fromFront()).sortedWithin(165).back() < 0.7);
        const TonePicture glossy(painted(sphereMesh(), {.baseColor = dark, .roughness = 0.2F}), fromFront());
        QCOMPARE(glossy.sortedWithin(165).back(), 1.0);
        const auto middleOf = [](const Surface& surface) {
            const std::vector<double> tones =
                TonePicture(painted(sphereMesh(), surface), fromFront()).sortedWithin(165);
            return tones[tones.size() / 2];
        };
        QVERIFY(middleOf({.roughness = 0.2F, .metalness = 1}) < middleOf({.roughness = 0.2F}) - 0.1);
    }

    void whatGlowsStaysLight() {
        const Scene scene =
            painted(sphereMesh(), {.baseColor = {0, 0, 0, 1}, .emission = vec3(1)}, {"light.azimuth=150"});
        QCOMPARE(TonePicture(scene, fromFront()).sortedWithin(165).front(), 1.0);
    }

    void theModelsMapsShow() {
        const ImageRef bumps =
            mapOf([](vec2 at) { return glm::normalize(vec3(0.6F * glm::sin(6 * tau * at), 1)) / 2.0F + 0.5F; });
        const Scene tile = painted(planeMesh(), {.normalMap = {bumps}});
        QVERIFY(TonePicture(tile, fromFront()).rangeWithin(165) >= 0.4);
        QCOMPARE(TonePicture(with(tile, {"material.maps=0"}), fromFront()).rangeWithin(165), 0.0);
        QCOMPARE(TonePicture(with(tile, {"material.modelling=0"}), fromFront()).rangeWithin(165), 0.0);
        const ImageRef halves = mapOf([](vec2 at) { return vec3(at.x < 0.5F ? 0.1F : 1); });
        const TonePicture occluded(painted(planeMesh(), {.occlusionMap = {halves}}), fromFront());
        QVERIFY(occluded.at({-0.5, 0, 0}) < occluded.at({0.5, 0, 0}) - 0.3);
    }

    void farThingsGetLighterAndFiner() {
        const Scene scene = ballBeforeWall({"depth.fade=1", "material.wobble=0"});
        const TonePicture tone(scene, fromFront());
        VERIFY_NEAR(tone.at({0, 0, 1.3}), 0.6, 0.02);
        QVERIFY(tone.at({0.8, 0, 0}) > 0.75);
        const auto lines = [](const Scene& shown) {
            size_t count = 0;
            for (const double zoom : {1.0, 1.2, 1.45, 1.7}) {
                count += inkRuns(draw(shown, fromFront(zoom), 640), {635, 0}, {0, 1}, 640).size();
            }
            return double(count);
        };
        QVERIFY(lines(scene) > 1.2 * lines(with(scene, {"depth.fade=0"})));
    }

    void aFormIsSetOffFromWhatIsBehindIt() {
        const TonePicture halo(ballBeforeWall({"depth.halo=1"}), fromFront());
        QVERIFY(halo.at({0.31, 0, 0}) > 0.9);
        VERIFY_NEAR(halo.at({0.45, 0, 0}), 0.6, 0.01);
        VERIFY_NEAR(halo.at({0.28, 0, 1}), 0.6, 0.03);
        Camera shifted = halo.camera;
        shifted.shift = {0.2, -0.1};
        QVERIFY(TonePicture(ballBeforeWall({"depth.halo=1"}), shifted).at({0.31, 0, 0}) > 0.9);
        const TonePicture ground(ballBeforeWall({"depth.ground=1"}), fromFront());
        QVERIFY(ground.at({-0.33, 0, 0}) < 0.4);
        VERIFY_NEAR(ground.at({0, 0, 1.3}), 0.6, 0.01);
        const QImage page = draw(with(sceneOf(sphereMesh()), {"depth.ground=1"}), fromFront(0.1));
        QVERIFY(inkShare(page, {85, 145, 20, 30}) > 0.3);
    }

    void aCoarseBallCanBeDrawnRound() {
        const auto raggedness = [](const QString& round) {
            const Scene scene =
                with(sceneOf(sphereMesh(10)), {"material.tone=0", "material.shading=0", "outline.width=0", round});
            const QImage picture = draw(scene, fromFront(0.28));
            std::vector<double> radii;
            for (int degrees = 0; degrees < 360; degrees += 3) {
                const dvec2 way(std::cos(glm::radians(double(degrees))), std::sin(glm::radians(double(degrees))));
                double& radius = radii.emplace_back(0);
                while (radius < 158 && inkAt(picture, int(160 + radius * way.x), int(160 + radius * way.y)) > 0.5) {
                    radius += 0.25;
                }
            }
            return std::ranges::max(radii) - std::ranges::min(radii);
        };
        QVERIFY(raggedness("object.round=drawn") < 0.5 * raggedness("object.round=off"));
    }

    void theMastersKeepLightsAndDarks() {
        for (const QString name : {"durer", "mellan", "nanteuil"}) {
            Scene scene = sceneOf(bumpyBall());
            applyPreset(scene, loadPreset(name));
            prepareDrawing(scene, {});
            const std::vector<double> tones = TonePicture(scene, Shot()).sortedWithin(160);
            QVERIFY2(tones[tones.size() * 19 / 20] > 0.9 && tones[tones.size() / 20] < 0.45, qPrintable(name));
        }
    }
};

BURIN_TEST(ModellingTest)
#include "modelling_test.moc"
