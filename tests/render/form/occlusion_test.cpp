#include "tests/render/form/form_scenes.h"

using namespace burin;
using namespace burin::test;

class OcclusionTest : public QObject {
    Q_OBJECT

    static Scene underNoon(const Scene& scene) { return modelled(scene, {"light.elevation=90", "light.shadows=off"}); }

    static inline const Shot above{.orbit = dvec2(20, 50)};

private slots:
    void aBoxStandsOnTwoTriangles() {
        for (const double up : {1.0, -1.0}) {
            const TonePicture tone(underNoon(boxOnFloor(up)), above);
            QVERIFY(tone.at({0, 0, 0.56}) < 0.75);
            QVERIFY(tone.at({0, 0, 0.85}) > tone.at({0, 0, 0.56}) + 0.1);
            QCOMPARE(tone.at({0, 0, 1.6}), 1.0);
            QCOMPARE(tone.at({0, 1, 0}), 1.0);
        }
        QCOMPARE(TonePicture(with(underNoon(boxOnFloor()), {"material.occlusion=0"}), above).at({0, 0, 0.56}), 1.0);
    }

    void aSilhouetteHasNoHalo() {
        Scene scene = boxOnFloor();
        scene.nodes.rbegin()->second.transform.translation.y = 2;
        const TonePicture tone(underNoon(scene), Shot{.orbit = dvec2(0, 90), .orthographic = true});
        QCOMPARE(tone.sortedWithin(150).front(), 1.0);
    }

    void itHoldsStillAsTheCameraMoves() {
        const Scene scene = with(underNoon(boxOnFloor()), {"material.rim=0"});
        const dvec3 point(0.1, 0, 0.75);
        Camera camera{.target = point, .distance = 6, .pitch = 50};
        const double first = TonePicture(scene, camera).at(point);
        QVERIFY(first < 0.95);
        for (const double yaw : {0.3, 25.0, -70.0}) {
            camera.yaw = yaw;
            camera.distance *= 0.7;
            VERIFY_NEAR(TonePicture(scene, camera).at(point), first, 0.015);
        }
    }

    void itFollowsAPose() {
        Scene scene = underNoon(boxOnFloor());
        const Channel slide{.node = scene.nodes.rbegin()->first, .times = {0, 1}, .values = {0, 0.5, 0, 2, 0.5, 0}};
        scene.clips = {std::make_shared<const Clip>(Clip{"Slide", 1, {slide}})};
        const TonePicture start(scene, above, {"Slide", 0});
        const TonePicture end(scene, above, {"Slide", 1});
        QCOMPARE(start.at({2, 0, 0.58}), 1.0);
        QCOMPARE(end.at({0, 0, 0.58}), 1.0);
        VERIFY_NEAR(end.at({2, 0, 0.58}), start.at({0, 0, 0.58}), 0.08);
    }

    void flatFacesStayEvenAtAnyAngle() {
        for (const double turn : {0.0, 0.2, 0.7, 1.1}) {
            Scene scene;
            addObject(scene, boxMesh(), {0, 1, 0}, {.rotation = glm::angleAxis(turn, glm::normalize(dvec3(1, 2, 3)))});
            addObject(scene, planeMesh(), {0, 1, 0}, {{4, 0, 0}, glm::angleAxis(turn, glm::normalize(dvec3(3, 2, 1)))});
            scene = modelled(scene, {"material.tone=0.8"});
            const TonePicture open(with(scene, {"material.occlusion=0"}), above);
            VERIFY_NEAR(largestDifference(TonePicture(scene, above).pixels, open.pixels), 0, 0.01);
        }
    }

    void tilesHaveNoSeams() {
        const Scene scene =
            modelled(boxOnFloor(), {"material.style=burin", "depth.fade=0.6", "depth.halo=1", "depth.ground=1"});
        Frame frame = frameOf(scene, above);
        const QImage whole = draw(scene, frame);
        frame.tile.adjust(131, 77, 0, 0);
        VERIFY_NEAR(meanDifference(draw(scene, frame), whole.copy(131, 77, 189, 243)), 0, 0.001);
    }
};

BURIN_TEST(OcclusionTest)
#include "occlusion_test.moc"
