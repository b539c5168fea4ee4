#include "render/occupied_area.h"
#include "tests/render/easel.h"

#include <QPainter>

using namespace burin;
using namespace burin::test;

/// The renderer skips what it can. None of that may show.
class ShortcutTest : public QObject {
    Q_OBJECT

    static Scene stillLife() {
        Scene scene;
        addObject(scene, boxMesh(vec3(0.6F)));
        addObject(scene, torusMesh(), {0, 1, 0}, {.translation = {0.3, 0.2, 0}});
        return scene;
    }

    static Frame wholeFrame(const Scene& scene) { return {.camera = cameraFor(scene, {}, {}, 1), .size = {400, 400}}; }

    /// With a speck of a triangle that leaves the mesh open, so that all of its faces are drawn.
    static Mesh unsealed(Mesh mesh) {
        mesh.positions.insert(mesh.positions.end(), {{0, 0, 0}, {1e-3F, 0, 0}, {0, 1e-3F, 0}});
        mesh.normals.resize(mesh.positions.size(), {0, 0, 1});
        mesh.uvs.clear();
        const auto last = uint32_t(mesh.positions.size() - 1);
        mesh.triangles.emplace_back(last - 2, last - 1, last);
        ++mesh.parts.back().triangleCount;
        return mesh;
    }

private slots:
    void initTestCase() { sharedRenderer(); }

    void keptBuffersFollowEveryChange() {
        Scene scene = stillLife();
        Frame frame = wholeFrame(scene);
        const Id ring = objectsOf(scene).back();
        const std::vector<std::function<void()>> changes{
            [&] { scene = with(scene, {"material.tone=0.5"}); },
            [&] { scene = with(scene, {"outline.creaseAngle=5"}); },
            [&] { scene = with(scene, {"outline.width=20"}); },
            [&] { scene.nodes.at(ring).transform.translation.y += 0.2; },
            [&] { scene = with(scene, {"material.shading=0", "material.tone=0"}); },
            [&] { scene = with(scene, {"material.shading=1", "material.tone=1"}); },
            [&] { scene.nodes.at(ring).params.set("object.outline", 0.0); },
            [&] { frame.camera.yaw += 10; },
            [&] { frame.quality = Quality::Draft; },
            [&] { scene = with(scene, {"outline.width=0"}); },
            [&] { scene.nodes.at(ring).visible = false; },
        };
        QImage before = draw(scene, frame);
        for (const auto& change : changes) {
            change();
            const QImage after = draw(scene, frame);
            QVERIFY(after != before);
            QCOMPARE(after, Renderer().render(scene, frame));
            before = after;
        }
    }

    void aPictureLargerThanItsPageDrawsThatPage() {
        for (const QString style : {"contour", "strokes", "points"}) {
            const Scene scene = with(stillLife(), {"material.style=" + style, "material.tone=0.7"});
            const Frame page = wholeFrame(scene);
            Frame larger = page;
            larger.size *= 2;
            larger.pageShare = 0.5;
            larger.camera.zoom /= 2;
            larger.tile = {QPoint(200, 200), page.size};
            const QImage wanted = draw(scene, page);
            const QImage inside = draw(scene, larger);
            for (const QPoint corner : {QPoint(0, 0), QPoint(200, 0), QPoint(0, 200), QPoint(200, 200)}) {
                const double error =
                    inkShare(inside, {corner, QSize(200, 200)}) - inkShare(wanted, {corner, QSize(200, 200)});
                VERIFY_NEAR(error, 0, 0.015);
            }
        }
    }

    void nothingIsDrawnOutsideTheOccupiedArea() {
        for (const QString setting :
             {"outline.width=30", "material.style=strokes", "paper.color=#c8a064", "background.tone=0.7"}) {
            const Scene scene = with(stillLife(), {setting, "material.tone=0.3"});
            Frame frame = wholeFrame(scene);
            frame.camera.zoom = 0.4;
            frame.camera.target.y += 0.7;
            const QRect area = occupiedArea(scene, frame);
            QCOMPARE(area == frame.region(), setting.startsWith("background"));
            const QImage drawn = draw(scene, frame);
            QImage padded = barePaper(scene, frame);
            QPainter(&padded).drawImage(area.topLeft(), drawn, area);
            QCOMPARE(padded, drawn);
        }
    }

    void aRehearsalLeavesNoTrace() {
        const Scene scene = stillLife();
        Renderer rehearsed;
        rehearsed.rehearse(scene, wholeFrame(scene));
        QCOMPARE(rehearsed.render(scene, wholeFrame(scene)), draw(scene, wholeFrame(scene)));
    }

    void theFarSidesOfSolidsAreNotMissed() {
        for (const dvec3 scale : {dvec3(1), dvec3(-1, 1, 1), dvec3(-1, -1, 1)}) {
            Scene closed;
            Scene open;
            addObject(closed, torusMesh(), {0, 1, 0}, {.scale = scale});
            addObject(open, unsealed(torusMesh()), {0, 1, 0}, {.scale = scale});
            Frame frame = wholeFrame(closed);
            frame.pass = Pass::Depth;
            VERIFY_NEAR(meanDifference(draw(closed, frame), draw(open, frame)), 0, 1e-4);
        }
    }

    void aDraftHatchesAlikeOnTheDepthOfItsOutlines() {
        Scene scene = with(stillLife(), {"material.tone=0.6"});
        scene.materials["Paper"] = Material().set("material.shading", 0.0);
        scene.nodes.at(objectsOf(scene).back()).materials = {"Paper"};
        Frame frame = wholeFrame(scene);
        frame.plate = Plate::Hatching;
        frame.quality = Quality::Draft;
        const QImage onOwnDepth = draw(with(scene, {"outline.width=0"}), frame);
        QVERIFY(inkShare(onOwnDepth) > 0.05);
        VERIFY_NEAR(meanDifference(draw(scene, frame), onOwnDepth), 0, 1e-5);
    }

    void aDraftKeepsTheShadowsAndTheWeightOfTheOutlines() {
        for (const QString width : {"2", "13", "18"}) {
            Scene scene = with(stillLife(), {"outline.width=" + width});
            addObject(scene, boxMesh(vec3(3, 0.1F, 3)), {0, 1, 0}, {.translation = {0, -0.6, 0}});
            Frame frame = wholeFrame(scene);
            for (const Pass pass : {Pass::Tone, Pass::Outlines}) {
                frame.pass = pass;
                frame.quality = Quality::Final;
                const double wanted = inkShare(draw(scene, frame));
                frame.quality = Quality::Draft;
                VERIFY_NEAR(inkShare(draw(scene, frame)) / wanted, 1, 0.1);
            }
        }
    }

    void outlinesDoNotAskHowAMeshIsWound() {
        const auto outlinesOf = [](const Mesh& mesh) {
            const Scene scene = with(sceneOf(mesh), {"outline.swell=1"});
            Frame frame = wholeFrame(scene);
            frame.pass = Pass::Outlines;
            return draw(scene, frame);
        };
        Mesh turned = torusMesh();
        for (uvec3& corners : turned.triangles) {
            std::swap(corners.y, corners.z);
        }
        VERIFY_NEAR(meanDifference(outlinesOf(turned), outlinesOf(torusMesh())), 0, 1e-4);
    }

    void aClosedRoomShowsItsWallsFromInside() {
        const Scene room = with(sceneOf(boxMesh(vec3(10))), {"material.shading=0", "material.tone=0.5"});
        Frame frame{.size = {540, 540}};
        frame.camera.distance = 1;
        VERIFY_NEAR(inkShare(draw(room, frame)), 0.5, 0.05);
    }

    void aMaskStillShowsOnSolidInk() {
        Scene scene = with(sceneOf(planeMesh(8)), {"material.shading=0", "material.tone=0"});
        QCOMPARE(inkShare(draw(scene, fromFront())), 1.0);
        constexpr size_t middleVertex = 40;
        scene.meshes.begin()->second.directions.set(middleVertex, {0, 1, 0, 0});
        QVERIFY(inkShare(draw(scene, fromFront())) < 0.9);
    }

    void aTinyObjectKeepsItsOutlineWhereverItFalls() {
        for (int step = 0; step < 8; ++step) {
            Scene scene = with(sceneOf(planeMesh()), {"material.shading=0"});
            const double pixel = 1 / (0.88 * 540);
            addObject(scene, planeMesh(), {0, 1, 0},
                      {.translation = {step * pixel / 2, step * pixel / 2, 0.1}, .scale = dvec3(0.7 * pixel)});
            QVERIFY(inkShare(draw(scene, fromFront(), 32)) * 32 * 32 > 4);
        }
    }
};

BURIN_TEST(ShortcutTest)
#include "shortcut_test.moc"
