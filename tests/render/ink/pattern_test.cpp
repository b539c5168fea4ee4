#include "core/lines/lines.h"
#include "core/pipeline/missing_lines.h"
#include "core/props/props.h"
#include "core/shading/pattern_space.h"
#include "tests/render/easel.h"

#include <cmath>
#include <numbers>

using namespace burin;
using namespace burin::test;

class PatternTest : public QObject {
    Q_OBJECT

    static Scene patterned(const Scene& scene, const QString& pattern = "checks") {
        return with(scene, {"material.pattern=" + pattern, "material.tone=1", "material.patternTone=0",
                            "material.shading=0", "material.rim=0"});
    }

    static Scene solved(Scene scene) {
        solveMissingLines(scene, LineDemand::Everything, {});
        return scene;
    }

    static MeshAsset& assetOf(Scene& scene) { return scene.meshes.begin()->second; }

    static PatternSpace spaceOf(const Scene& scene, PatternSpaceChooser& chooser) {
        const Id object = objectsOf(scene).front();
        return chooser.choose(scene, poseAt(scene), object, materialOf(scene, scene.nodes.at(object), 0));
    }

    static PatternSpace spaceOf(const Scene& scene) {
        PatternSpaceChooser chooser;
        return spaceOf(scene, chooser);
    }

    static Scene combed(Scene scene) {
        MeshAsset& asset = assetOf(scene);
        asset.bakedDirections = asset.directions;
        for (size_t vertex = 0; vertex < asset.directions.size(); ++vertex) {
            const vec3 at = asset.mesh->positions[vertex];
            if (glm::length(vec2(at)) < 0.4F) {
                asset.directions.set(vertex, vec4(std::sin(4 * at.x + 1), std::cos(4 * at.x + 1), 0, 1));
            }
        }
        asset.lines = solveLines(*asset.mesh, asset.directions, true);
        return scene;
    }

    /// Of the front panel, which must show what a flat sheet of the same diagonal does.
    static double differenceFromFlat(Scene scene) {
        Frame frame = frameOf(scene, fromFront());
        const double diagonal = boundsOf(assetOf(scene).mesh->positions).diagonal();
        const Scene flat = with(
            patterned(sceneOf(planeMesh())),
            {"material.patternSpace=box", QString("material.patternScale=%1").arg(12 * std::sqrt(8.0) / diagonal)});
        return meanDifference(draw(scene, frame), draw(flat, frame));
    }

private slots:
    void aSizeInMetresIsTheSameOnEveryFloor() {
        const auto wallOf = [](double width, dvec3 scale) {
            Scene scene;
            const MeshAsset wall = buildProp({ParamSet().set("prop.width", width).set("prop.height", width)});
            scene.add(Node{.transform = {.scale = scale}, .mesh = scene.add(wall), .materials = {"Tiles"}});
            scene.materials["Tiles"] = {};
            return scene;
        };
        for (const Scene& floor :
             {wallOf(4, dvec3(1)), wallOf(9, dvec3(1)), wallOf(1, {7, 3, 1}), solved(sceneOf(planeMesh()))}) {
            const Scene scene = with(patterned(floor), {"material.patternSize=0.2", "outline.width=0"});
            const Frame frame = frameOf(scene, fromFront(), 400);
            const double square = 0.1 * 540 / frame.camera.halfHeightAt(frame.camera.distance);
            const QImage picture = draw(scene, frame);
            const int aside = 200 + int(square / 4);
            for (const auto& [start, step] :
                 {std::pair(QPoint(0, aside), QPoint(1, 0)), {QPoint(aside, 0), QPoint(0, 1)}}) {
                const std::vector<InkRun> runs = inkRuns(picture, start, step, 400);
                VERIFY_NEAR(runs.at(2).middle - runs.at(1).middle, 2 * square, 0.6);
            }
        }
    }

    void combingDoesNotTearAPattern() {
        const Scene scene = combed(patterned(sceneOf(planeMesh(32))));
        QVERIFY(differenceFromFlat(scene) < 0.01);
        QVERIFY(differenceFromFlat(with(scene, {"material.patternSpace=lines"})) > 0.1);
    }

    void cutsDoNotTearAPattern() {
        const Scene scene = solved(patterned(sceneOf(sphereMesh(48), glm::normalize(vec3(1, 1, 3)))));
        QVERIFY(differenceFromFlat(scene) < 0.01);
        QVERIFY(differenceFromFlat(with(scene, {"material.patternSpace=lines"})) > 0.1);
    }

    void stripesAreLevelWhicheverAxisIsUp() {
        for (const dvec3 axis : {dvec3(1, 0, 0), dvec3(0, 1, 0), dvec3(0, 0, 1)}) {
            Scene scene;
            addObject(scene, sphereMesh(), {0, 1, 0}, {.rotation = glm::angleAxis(std::numbers::pi / 2, axis)});
            const QImage seam = draw(patterned(scene, "stripes"), Shot{.orbit = dvec2(45, 0), .orthographic = true});
            VERIFY_NEAR(lineAngle(seam), 0, 1);
            QVERIFY(meanDifference(seam, seam.mirrored(true, false)) < 0.01);
        }
    }

    void aFoldedSheetKeepsItsLines() {
        const auto folds = [](vec2 at) { return vec3(2 * at.x, 2 * at.y, 0.12F * std::sin(19 * at.x)); };
        const Scene scene = solved(patterned(sceneOf(parametricMesh(48, 12, folds))));
        QVERIFY(spaceOf(scene) == PatternSpace::Lines);
        QVERIFY(spaceOf(with(scene, {"material.patternSpace=box"})) == PatternSpace::BoxUpY);
    }

    void uvsKeepTheirPattern() {
        const Scene scene = combed(patterned(sceneOf(sphereMesh(16))));
        QVERIFY(spaceOf(with(scene, {"material.mapping=uv"})) == PatternSpace::Lines);
    }

    void aPropKeepsItsLinesUntilItIsCombed() {
        Scene scene = patterned(sceneOf(planeMesh()));
        MeshAsset& asset = assetOf(scene) = buildProp(defaultProp("sphere"));
        PatternSpaceChooser chooser;
        QVERIFY(spaceOf(scene, chooser) == PatternSpace::Lines);
        asset.directions.set(3, vec4(vec3(asset.directions[3]), 0.5F));
        QVERIFY(spaceOf(scene, chooser) == PatternSpace::Lines);
        const DirectionField masked = asset.directions;
        asset.directions.set(3, vec4(0.6F, 0, 0.8F, 1));
        QVERIFY(spaceOf(scene, chooser) == PatternSpace::BoxUpY);
        asset.directions = masked;
        QVERIFY(spaceOf(scene, chooser) == PatternSpace::Lines);
    }
};

BURIN_TEST(PatternTest)
#include "pattern_test.moc"
