#include "core/library/material_library.h"
#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

class LightTest : public QObject {
    Q_OBJECT

    static QImage toneOf(const Scene& scene, const Shot& shot) {
        Frame frame = frameOf(scene, shot);
        frame.pass = Pass::Tone;
        return draw(scene, frame);
    }

    /// A ball in front of a wall.
    static Scene ballAndWall() {
        Scene scene = sceneOf(planeMesh());
        addObject(scene, sphereMesh(), {0, 1, 0}, {.translation = {0, 0, 0.2}, .scale = dvec3(0.06)});
        return with(scene, {"light.elevation=0", "material.softness=0.3"});
    }

    static constexpr QRect left{45, 150, 20, 20};
    static constexpr QRect right{255, 150, 20, 20};

private slots:
    void theSideTowardsTheLightIsPaper() {
        const Scene scene = with(sceneOf(sphereMesh()), {"light.azimuth=-80", "light.elevation=0"});
        const QImage picture = draw(scene, fromFront(0.3));
        VERIFY_NEAR(inkShare(picture, left), 0, 0.01);
        QVERIFY(inkShare(picture, right) > 0.55);
    }

    void lightsAndAmbientAddUp() {
        const Scene dim = with(sceneOf(planeMesh()),
                               {"light.ambient=0", "light.azimuth=0", "light.elevation=0", "light.intensity=0.2"});
        VERIFY_NEAR(inkShare(draw(dim, fromFront())), 0.8, 0.02);
        VERIFY_NEAR(inkShare(draw(with(dim, {"light.ambient=0.5"}), fromFront())), 0.4, 0.02);
        Scene four = dim;
        for (const QString light : {"light2", "light3", "light4"}) {
            four = with(four, {light + ".type=point", light + ".position=0,0,9", light + ".intensity=0.15",
                               light + ".shadows=on"});
        }
        VERIFY_NEAR(inkShare(draw(four, fromFront())), 0.35, 0.02);
    }

    void shadowsFallAwayFromEitherKindOfLight() {
        for (const QStringList& light :
             {QStringList{"light.azimuth=-48"}, QStringList{"light.type=point", "light.position=-1.6,0,1.65"}}) {
            const QImage picture = draw(with(ballAndWall(), light), fromFront());
            QCOMPARE(inkShare(picture, left), 0.0);
            QVERIFY(inkShare(picture, right) > 0.4);
            QVERIFY2(inkRuns(picture, {265, 140}, {0, 1}, 40).size() >= 4, "The shadow is drawn as lines.");
            QCOMPARE(inkShare(draw(with(ballAndWall(), light + QStringList{"light.shadows=off"}), fromFront()), right),
                     0.0);
        }
    }

    void aConvexShapeDoesNotShadowItself() {
        for (const QString light : {"light.azimuth=10", "light.azimuth=75", "light.type=point"}) {
            for (const Mesh& mesh : {sphereMesh(24), planeMesh(), boxMesh()}) {
                const Scene scene = with(sceneOf(mesh), {light, "light.shadowStrength=0.5"});
                const QImage unshadowed = toneOf(with(scene, {"light.shadows=off"}), {.zoom = 0.3});
                // Single pixels of a back face show along a silhouette, so not the largest difference but their sum.
                VERIFY_NEAR(meanDifference(toneOf(scene, {.zoom = 0.3}), unshadowed) * 320 * 320, 0, 3);
            }
        }
    }

    void blackStaysReadableThroughItsRim() {
        Scene scene = with(sceneOf(sphereMesh()), {"outline.width=0", "background.tone=0"});
        useOneMaterial(scene, "black", loadMaterial("black").material);
        const QImage picture = draw(scene, fromFront(0.3));
        QCOMPARE(inkShare(picture, {170, 190, 30, 30}), 1.0);
        QVERIFY(inkShare(picture, {294, 140, 8, 40}) < 0.75);
    }

    void passesShowTheirQuantity() {
        const Scene scene = sceneOf(sphereMesh(), {1, 0, 0});
        Frame frame = frameOf(scene, {.orbit = dvec2(90, 0), .zoom = 0.25, .orthographic = true});
        const auto middle = [&](Pass pass) {
            frame.pass = pass;
            const QColor color = draw(scene, frame).pixelColor(160, 160);
            return vec3(color.redF(), color.greenF(), color.blueF());
        };
        for (const Pass pass : {Pass::Normal, Pass::Direction, Pass::Position}) {
            VERIFY_NEAR(glm::distance(middle(pass), vec3(1, 0.5, 0.5)), 0, 0.02);
        }
        VERIFY_NEAR(middle(Pass::Depth).x, 0, 0.02);
    }
};

BURIN_TEST(LightTest)
#include "light_test.moc"
