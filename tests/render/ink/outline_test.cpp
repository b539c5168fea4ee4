#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

class OutlineTest : public QObject {
    Q_OBJECT

    static Scene bare(Scene scene, double width) {
        return with(std::move(scene), {"material.shading=0", QString("outline.width=%1").arg(width)});
    }

    static Scene floorScene() {
        Scene scene;
        addObject(scene, planeMesh(7), {0, 1, 0},
                  {.rotation = glm::angleAxis(-tau / 4.0, dvec3(1, 0, 0)), .scale = dvec3(5000)});
        return scene;
    }

private slots:
    void aSilhouetteHasItsWidthAndPlace() {
        const double radius = 0.25 * 0.88 * 540;
        for (const double width : {1.5, 3.0, 8.0, 17.0, 30.0}) {
            const QImage picture = draw(bare(sceneOf(sphereMesh(128)), width), fromFront(0.25));
            const std::vector<InkRun> runs = inkRuns(picture, {0, 160}, {1, 0}, 320);
            QCOMPARE(runs.size(), 2U);
            VERIFY_NEAR(runs[0].middle, 160 - radius, 0.5);
            VERIFY_NEAR(runs[1].middle, 160 + radius, 0.5);
            VERIFY_NEAR(runs[0].width, width, 0.4);
            VERIFY_NEAR(inkShare(picture) * 320 * 320 / (tau * radius), width, 0.3);
        }
        QCOMPARE(inkShare(draw(bare(sceneOf(sphereMesh()), 0), fromFront(0.25))), 0.0);
    }

    void aThinOutlineHasNoStairs() {
        const QImage picture = draw(bare(sceneOf(sphereMesh(192)), 3.2), fromFront(0.25));
        double worst = 0;
        for (int pixel = 0; pixel < 320 * 320; ++pixel) {
            const ivec2 at(pixel % 320, pixel / 320);
            const double distance = std::abs(glm::length(dvec2(at) - 159.5) - 0.25 * 0.88 * 540);
            worst = std::max(worst, std::abs(inkAt(picture, at.x, at.y) - std::clamp(2.1 - distance, 0.0, 1.0)));
        }
        VERIFY_NEAR(worst, 0, 0.3);
    }

    void aThickOutlineIsSmoothAndRound() {
        const QImage picture = draw(bare(sceneOf(planeMesh()), 30), fromFront(0.2));
        const double half = 0.2 * 0.88 * 540;
        for (int y = 0; y < 320; ++y) {
            for (int x = 0; x < 160; ++x) {
                const dvec2 beyond = glm::abs(dvec2(x + 0.5, y + 0.5) - 160.0) - half;
                const double distance =
                    glm::length(glm::max(beyond, 0.0)) - std::min(std::max(beyond.x, beyond.y), 0.0);
                if (std::abs(distance - 15) > 1.6) {
                    QVERIFY2(std::abs(inkAt(picture, x, y) - (distance < 15 ? 1 : 0)) < 0.02,
                             qPrintable(QString("%1,%2").arg(x).arg(y)));
                }
            }
        }
    }

    void aNormalThatDipsBelowItsFaceMakesNoCrease() {
        Mesh sheet = planeMesh();
        for (size_t vertex = 0; vertex < sheet.positions.size(); ++vertex) {
            sheet.normals[vertex] = glm::normalize(vec3(1, 0, 0.15F * sheet.positions[vertex].x));
        }
        QCOMPARE(inkShare(draw(bare(sceneOf(sheet), 4), fromFront())), 0.0);
    }

    void silhouettesAreHeavierThanCreases() {
        const QImage picture =
            draw(bare(sceneOf(boxMesh()), 8), {.orbit = dvec2(40, 0), .zoom = 0.2, .orthographic = true});
        const std::vector<InkRun> runs = inkRuns(picture, {0, 160}, {1, 0}, 320);
        QCOMPARE(runs.size(), 3U);
        VERIFY_NEAR(runs[0].width, 8, 0.4);
        VERIFY_NEAR(runs[1].width, 8 * ParamSet().number("outline.crease"), 0.4);
    }

    void aDistantOrGrazingFloorHasNoFalseEdges() {
        for (const double pitch : {0.3, 2.0, 10.0}) {
            const Frame frame{.camera = {.distance = 8, .yaw = 20, .pitch = pitch}, .size = {640, 1080}};
            const QImage picture = draw(bare(floorScene(), 3), frame);
            const int horizon = int(frame.camera.project(directionAt(200, 0) * 5000.0, {640, 1080}).y);
            QVERIFY(inkShare(picture, {0, horizon - 6, 640, 12}) > 0.1);
            QCOMPARE(inkShare(picture, {0, horizon + 6, 640, 1074 - horizon}), 0.0);
        }
    }

    void inkMeetsInkAlongAPaperLine() {
        Scene scene = sceneOf(planeMesh());
        addObject(scene, sphereMesh(), {0, 1, 0}, {.translation = {0, 0, 1}, .scale = dvec3(0.2)});
        scene = with(bare(scene, 6), {"material.tone=0"});
        QVERIFY(inkShare(draw(scene, fromFront())) < 0.99);
        QCOMPARE(inkShare(draw(with(scene, {"outline.reverse=false"}), fromFront())), 1.0);
    }

    void outlinesCanFadeInStrongLight() {
        const Scene scene =
            with(bare(sceneOf(sphereMesh()), 8), {"outline.fade=1", "light.azimuth=-90", "light.elevation=0"});
        const QImage picture = draw(scene, fromFront(0.25));
        QCOMPARE(inkShare(picture, {0, 150, 160, 20}), 0.0);
        VERIFY_NEAR(inkRuns(picture, {160, 160}, {1, 0}, 160).at(0).width, 8, 0.5);
    }

    void anObjectCanOverrideTheWidth() {
        const QImage picture = draw(with(bare(sceneOf(sphereMesh()), 5), {"object.outline=3"}), fromFront(0.25));
        VERIFY_NEAR(inkRuns(picture, {0, 160}, {1, 0}, 160).at(0).width, 15, 0.5);
    }
};

BURIN_TEST(OutlineTest)
#include "outline_test.moc"
