#include "core/section/section_plane.h"
#include "tests/render/vector/proof.h"
#include "tests/support/assembly.h"

using namespace burin;
using namespace burin::test;

/// Sections and decals, which both decide what a pixel shows in every pass.
class SectionTest : public QObject {
    Q_OBJECT

    static Frame whole(const Scene& scene, const Shot& shot, int side, Pass pass = Pass::Ink) {
        return {.camera = cameraFor(scene, shot, {}, 1), .size = {side, side}, .pass = pass};
    }

    static QPoint pixelOf(const Frame& frame, dvec3 point) {
        const dvec3 pixel = frame.camera.project(point, {frame.size.width(), frame.size.height()});
        return {int(pixel.x), int(pixel.y)};
    }

    static QRect around(const Frame& frame, dvec3 point, int side) {
        return {pixelOf(frame, point) - QPoint(side / 2, side / 2), QSize(side, side)};
    }

    static Scene nested() {
        return with(gray(assembled({boxMesh(), boxMesh(vec3(0.4F))}), 1), {"section.plane=middle"});
    }

    /// A black sign on a white wall, as two objects or as two parts, in either order.
    static Scene signOnWall(bool isOneMesh, bool isSignFirst, const Transform& transform = {}) {
        const Mesh sign = shifted(planeMesh(), {0.1, 0.05, 0}, vec3(0.5));
        const std::vector meshes = isSignFirst ? std::vector{sign, planeMesh(3)} : std::vector{planeMesh(3), sign};
        const std::vector<QString> names{isSignFirst ? "Sign" : "Wall", isSignFirst ? "Wall" : "Sign"};
        Scene scene;
        if (isOneMesh) {
            scene.nodes.at(addObject(scene, assembled(meshes, true), {0, 1, 0}, transform)).materials = names;
            scene.meshes.begin()->second.surfaces.resize(2);
        }
        for (size_t index = 0; index < 2 && !isOneMesh; ++index) {
            scene.nodes.at(addObject(scene, meshes[index], {0, 1, 0}, transform)).materials = {names[index]};
        }
        scene.materials["Sign"].set("material.tone", 0.0).set("material.shading", 0.0);
        scene.materials["Wall"].set("material.tone", 0.999).set("material.shading", 0.0);
        return scene;
    }

private slots:
    void cutFacesAreHatchedAndOutlined() {
        const Scene scene = nested();
        const Frame frame = whole(scene, fromFront(), 1080);
        const QImage picture = draw(scene, frame);
        VERIFY_NEAR(lineAngle(picture, around(frame, {0.7, 0, 0}, 140)), 45, 1);
        VERIFY_NEAR(lineAngle(picture, around(frame, dvec3(0), 140)), -45, 1);
        VERIFY_NEAR(inkShare(picture, around(frame, {0.7, 0, 0}, 140)), 0.18, 0.01);
        const QImage lines = draw(scene, whole(scene, fromFront(), 1080, Pass::Outlines));
        const std::vector<InkRun> runs = inkRuns(lines, {0, 540}, {1, 0}, 1080);
        QCOMPARE(runs.size(), 4U);
        VERIFY_NEAR(runs[1].middle, pixelOf(frame, {-0.4, 0, 0}).x(), 1.5);
    }

    void nothingShowsThroughACutFace() {
        const Scene scene = with(nested(), {"section.azimuth=20", "section.elevation=10"});
        for (const dvec2 orbit : {dvec2(0, 0), dvec2(75, 20), dvec2(-20, -40)}) {
            const Frame frame = whole(scene, {.orbit = orbit}, 400, Pass::Normal);
            const QImage picture = draw(scene, frame);
            const dmat4 world = worldFromSection(sectionPlaneOf(scene).value_or(dvec4(0)));
            for (int step = 0; step < 3000; ++step) {
                const dvec2 place = dvec2(std::cos(step), std::sin(step)) * 0.9 * std::sqrt(step / 3000.0);
                QCOMPARE(picture.pixel(pixelOf(frame, transformPoint(world, {place, 0}))),
                         picture.pixel(pixelOf(frame, dvec3(0))));
            }
        }
    }

    void whatIsCutAwayCastsNoShadowAndShutsOutNoSky() {
        Scene bare = with(sceneOf(boxMesh({2, 0.1, 2})), {"material.modelling=1", "light.elevation=70"});
        Scene roofed = bare;
        addObject(roofed, boxMesh({1, 0.05, 1}), {0, 1, 0}, {.translation = {0, 0.4, 0}});
        const Frame frame = whole(roofed, {.orbit = dvec2(0, 40)}, 200, Pass::Tone);
        const QImage open = draw(bare, frame);
        QVERIFY(largestDifference(open, draw(roofed, frame)) > 0.3);
        placeSection(roofed.look, {{0, 0.3, 0}, {0, 1, 0}});
        VERIFY_NEAR(largestDifference(open, draw(roofed, frame)), 0, 0.03);
    }

    void drawnLinesAreCutToo() {
        Scene scene = gray(planeMesh(), 1);
        scene.meshes.begin()->second.drawnLines = SharedList<DrawnLine>({{{{-0.8, 0, 0, 2}, {0.8, 0, 0, 2}}}});
        const Frame frame = whole(scene, fromFront(), 540);
        const QImage picture = draw(with(scene, {"section.plane=middle", "section.azimuth=90"}), frame);
        QVERIFY(inkShare(picture, around(frame, {-0.4, 0, 0}, 20)) > 0.1);
        QCOMPARE(inkShare(picture, {275, 0, 265, 540}), 0.0);
    }

    void aSignShowsOnItsWallFromEveryAngle() {
        const Transform askew{{300, 20, -100}, glm::angleAxis(0.8, glm::normalize(dvec3(1, 2, 3))), {2, 1, 1}};
        for (int kind = 0; kind < 4; ++kind) {
            const Scene scene = with(signOnWall(kind % 2 == 0, kind < 2, askew), {"outline.width=0"});
            Scene alone = signOnWall(false, true, askew);
            alone.nodes.erase(objectsOf(alone).back());
            alone = with(alone, {"outline.width=0"});
            for (int view = 0; view < 40; ++view) {
                const Shot shot{.orbit = dvec2(view * 137.5, view * 4.3 - 85), .orthographic = view % 3 == 0};
                const Frame frame = whole(scene, shot, 120);
                VERIFY_NEAR(largestDifference(draw(scene, frame), draw(alone, frame)), 0, 0.02);
            }
        }
    }

    void signsOnSignsShowFaceOn() {
        Scene scene = with(signOnWall(false, true), {"outline.width=0"});
        scene.nodes.at(addObject(scene, shifted(planeMesh(), vec3(0), vec3(0.2F)))).materials = {"Wall"};
        for (const bool isFlat : {false, true}) {
            const Frame frame = whole(scene, {.orbit = dvec2(0), .orthographic = isFlat}, 120);
            const QImage picture = draw(scene, frame);
            VERIFY_NEAR(inkShare(picture, around(frame, {0.4, 0, 0}, 8)), 1, 0.01);
            VERIFY_NEAR(inkShare(picture, around(frame, dvec3(0), 8)), 0, 0.01);
        }
    }

    void aSignIsFoundWhereverItIsMoved() {
        Scene scene = with(signOnWall(false, true), {"outline.width=0"});
        const Id other = addObject(scene, boxMesh(vec3(0.1F)), {0, 1, 0}, {.translation = {3, 0, 0}});
        const Frame frame = whole(scene, fromFront(), 200);
        const Id sign = objectsOf(scene).front();
        for (const auto& [object, depth, ink] :
             {std::tuple(sign, 0.0, 1.0), {other, 1.0, 1.0}, {sign, -3e-4, 0.0}, {sign, 0.0, 1.0}}) {
            scene.nodes.at(object).transform.translation.z = depth;
            VERIFY_NEAR(inkShare(draw(scene, frame), around(frame, dvec3(0), 8)), ink, 0.01);
        }
    }

    void aSignIsOutlinedCleanly() {
        const Scene scene = signOnWall(true, true);
        for (const double yaw : {0.0, 75.0, 200.0}) {
            const Frame frame = whole(scene, {.orbit = dvec2(yaw, 0)}, 540, Pass::Outlines);
            QCOMPARE(inkRuns(draw(scene, frame), {0, 270}, {1, 0}, 540).size(), 4U);
        }
    }

    void aPenRulesACutFaceEvenly() {
        REQUIRE_RASTERISERS();
        const Scene scene = with(gray(boxMesh(), 1), {"section.plane=middle", "section.tone=0.95", "section.angle=0"});
        const VectorOptions options{.plotter = true, .page = parsePageSize("40x40"), .margin = 0};
        const QImage plot = Proof(scene, frameOf(scene, fromFront(), 200), options).rasterised({400, 400});
        const std::vector<InkRun> runs = inkRuns(plot, {200, 10}, {0, 1}, 380);
        QCOMPARE(runs.size(), 19U);
    }

    void vectorsShowTheSame() {
        REQUIRE_RASTERISERS();
        for (const auto& [scene, name] : {std::pair(nested(), "a.svg"), {signOnWall(false, true), "a.pdf"}}) {
            Frame frame = whole(scene, {.orbit = dvec2(50, 20)}, 1080);
            frame.tile = {340, 340, 400, 400};
            const Likeness likeness(draw(scene, frame), Proof(scene, frame, {}, name).rasterised({400, 400}));
            VERIFY_NEAR(likeness.overall, 0, 0.01);
            VERIFY_NEAR(likeness.pixels, 0, 0.04);
        }
    }
};

BURIN_TEST(SectionTest)
#include "section_test.moc"
