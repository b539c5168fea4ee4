#include "core/pipeline/missing_lines.h"
#include "render/gl/object_count.h"
#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

class MotionTest : public QObject {
    Q_OBJECT

    /// A tube along Y whose upper half the clip "Bend" folds back by 90° in one second.
    static Scene limb() {
        Mesh mesh = tubeMesh(0.25F, 2);
        mesh.skin.perVertex = 2;
        for (const vec3& position : mesh.positions) {
            const float upper = glm::smoothstep(-0.15F, 0.15F, position.y);
            const uint16_t heavier = upper > 0.5F ? 1 : 0;
            mesh.skin.joints.insert(mesh.skin.joints.end(), {heavier, uint16_t(1 - heavier)});
            mesh.skin.weights.insert(mesh.skin.weights.end(), {std::max(upper, 1 - upper), std::min(upper, 1 - upper)});
        }
        Scene scene;
        const Id object = addObject(scene, mesh, {0.3F, 1, 0});
        const Id shoulder = scene.add(Node{.name = "Shoulder"});
        const Id elbow = scene.add(Node{.name = "Elbow", .parent = shoulder});
        scene.nodes.at(object).skin = scene.add(Skin{{shoulder, elbow}, {dmat4(1), dmat4(1)}});
        const float half = std::sqrt(0.5F);
        const Channel bend{
            elbow, AnimatedProperty::Rotation, Interpolation::Linear, {0, 1}, {0, 0, 0, 1, -half, 0, 0, half}};
        scene.clips.push_back(std::make_shared<const Clip>(Clip{"Bend", 1, {bend}}));
        return scene;
    }

    static Frame closeUp(dvec3 target, double pitch, double seconds) {
        return {.camera = {.target = target, .distance = 4, .yaw = 0, .pitch = pitch},
                .size = {1080, 1080},
                .tile = {370, 440, 340, 200},
                .moment = {"Bend", seconds}};
    }

private slots:
    void linesAndOutlinesStayOnABentLimb() {
        for (const QString style : {"contour", "parallel", "cross", "scribble"}) {
            Scene scene = with(
                limb(), {"material.shading=0", "material.tone=0.55", "material.wobble=0.6", "material.style=" + style});
            solveMissingLines(scene, LineDemand::ForMaterials, {});
            const QImage straight = draw(scene, closeUp({0, 0.6, 0}, 0, 0));
            QVERIFY(inkShare(straight) > 0.3);
            // The camera turns with the forearm, so the picture must not change.
            VERIFY_NEAR(meanDifference(straight, draw(scene, closeUp({0, 0, -0.6}, 90, 1))), 0, 0.004);
        }
    }

    void theShadowFollowsTheLimb() {
        Scene scene = with(limb(), {"light.elevation=90", "outline.width=0"});
        addObject(
            scene, planeMesh(), {0, 1, 0},
            {.translation = {0, -1, 0}, .rotation = glm::angleAxis(-tau / 4.0, dvec3(1, 0, 0)), .scale = dvec3(2)});
        const auto inkOnFloor = [&](double seconds) {
            Frame frame = closeUp({0, -1, -0.7}, 25, seconds);
            frame.camera.yaw = 90;
            return inkShare(draw(scene, frame), {150, 85, 40, 30});
        };
        QCOMPARE(inkOnFloor(0), 0.0);
        QVERIFY(inkOnFloor(1) > 0.3);
    }

    void linesTravelWithAMorph() {
        Mesh mesh = planeMesh();
        mesh.morphs.push_back({"Slide", std::vector<vec3>(4, {0.2F, 0.13F, 0})});
        Scene scene = with(sceneOf(mesh), {"material.tone=0.5"});
        Frame frame = frameOf(scene, fromFront());
        const QImage before = draw(scene, frame);
        scene.nodes.begin()->second.morphWeights = {1};
        frame.camera.target += dvec3(0.2F, 0.13F, 0);
        VERIFY_NEAR(meanDifference(before, draw(scene, frame)), 0, 0.002);
    }

    void aPartialUploadDrawsLikeAWholeOne() {
        Scene scene = with(sceneOf(planeMesh(40)), {"material.tone=0.5"});
        solveMissingLines(scene, LineDemand::ForMaterials, {});
        const QImage before = draw(scene, fromFront());
        MeshAsset& asset = scene.meshes.begin()->second;
        asset.directions.set(41 * 20 + 17, {0, 1, 0, 0});
        LineTriangle moved = asset.lines.triangles[80 * 20 + 44];
        moved[0].coordinates.x += 0.05F;
        asset.lines.triangles.set(80 * 20 + 44, moved);

        const QImage patched = draw(scene, fromFront());
        QVERIFY(largestDifference(before, patched) > 0.9);
        QCOMPARE(largestDifference(patched, Renderer().render(scene, frameOf(scene, fromFront()))), 0.0);
    }

    void playingAClipLeaksNoObjects() {
        const Scene scene = limb();
        int settled = 0;
        for (int frame = 0; frame < 30; ++frame) {
            draw(scene, {.size = {64, 64}, .moment = {"Bend", frame / 30.0}});
            settled = frame == 5 ? gl::liveObjectCount() : settled;
        }
        QCOMPARE(gl::liveObjectCount(), settled);
    }
};

BURIN_TEST(MotionTest)
#include "motion_test.moc"
