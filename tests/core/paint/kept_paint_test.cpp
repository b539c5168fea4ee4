#include "core/base/file_io.h"
#include "core/direction/bake_directions.h"
#include "core/document/step_names.h"
#include "core/editing/prop_edits.h"
#include "core/export/mesh/glb_writer.h"
#include "core/files/scene_file.h"
#include "core/form/modelling.h"
#include "core/import/import_model.h"
#include "core/library/presets.h"
#include "core/pipeline/painted_materials.h"
#include "core/pipeline/reload_source.h"
#include "core/props/props.h"
#include "tests/core/paint/canvas.h"
#include "tests/support/same_scene.h"

#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

class KeptPaintTest : public QObject {
    Q_OBJECT

    static constexpr vec3 x{1, 0, 0};
    static constexpr vec3 y{0, 1, 0};

    QTemporaryDir m_folder;
    Warnings m_warnings;

    Scene modelOf(const Mesh& mesh) {
        Scene model = sceneOf(mesh);
        MeshAsset& asset = model.meshes.begin()->second;
        asset.source.path = m_folder.filePath("sheet.obj");
        asset.name = "Sheet";
        asset.bake = {.source = DirectionSource::Axis};
        writeFile(asset.source.path, "");
        return model;
    }

    /// A softly combed stripe on the left, a coat in the middle, and a dark spot and a lock on the right.
    Canvas painted() {
        Canvas canvas(modelOf(planeMesh(4)));
        canvas.solve();
        canvas.stroke({.radius = 20, .stabiliser = 0, .softBorder = true}, {{-0.6, -0.5}, {-0.6, 0.5}});
        canvas.stroke({.kind = BrushKind::Material,
                       .radius = 20,
                       .dressing = {"Coat", Material().set("material.tone", 0.3), false}},
                      {{0, 0}});
        canvas.stroke({.kind = BrushKind::Tone, .radius = 10}, {{0.6, 0.4}});
        canvas.stroke({.kind = BrushKind::Lock, .radius = 15}, {{0.6, -0.4}});
        return canvas;
    }

    static void verifyPaint(const Canvas& canvas, vec3 baked = y) {
        checkScene(canvas.scene);
        for (const auto& [right, direction, share] :
             {std::tuple(-0.6F, x, 0.0), {-0.475F, x, 0.25}, {-0.425F, baked, 0.25}, {-0.37F, baked, 0.0}}) {
            const LineCorner lines = canvas.linesAt({right, 0.13F, 0});
            VERIFY_NEAR(degreesBetween(lines.lineGradient, direction), 0, 2);
            VERIFY_NEAR(lines.overlap.z, share, 0.08);
        }
        for (float angle = 0; angle < tau; angle += 0.2F) {
            const vec3 outward(std::cos(angle), std::sin(angle), 0);
            QCOMPARE(canvas.materialAt(outward * 0.193F), "Coat");
            QCOMPARE(canvas.materialAt(outward * 0.205F), "Material");
        }
        QVERIFY(canvas.asset().surfaces.back().plainBorder && canvas.asset().surfaces.back().cutFrom == 0);
        VERIFY_NEAR(canvas.paintAt({0.6, 0.4, 0}).tone, -1, 0.02);
        QCOMPARE(canvas.paintAt({0.6, 0.55, 0}).tone, 0.0F);
        QCOMPARE(canvas.paintAt({0.6, -0.4, 0}).locked, 1.0F);
    }

    Canvas reloadedFrom(Canvas canvas, const Mesh& mesh) {
        Scene model = modelOf(mesh);
        model.meshes.begin()->second.directions = model.meshes.begin()->second.bakedDirections = {};
        reloadFromSource(canvas.scene, {}, {}, m_warnings,
                         [&](const QString&, const Progress&, Warnings&) { return model; });
        return canvas;
    }

private slots:
    void itIsSavedAndOpened() {
        const Canvas canvas = painted();
        verifyPaint(canvas);
        saveScene(canvas.scene, m_folder.filePath("painted.burin"));
        QVERIFY(isSameScene(canvas.scene, loadScene(m_folder.filePath("painted.burin"), {}, m_warnings)));
    }

    void itIsBakedToGlbAndReopened() {
        writeFile(m_folder.filePath("painted.glb"), encodeGlb(painted().scene, {}));
        Canvas back(importModel(m_folder.filePath("painted.glb"), {}, m_warnings));
        bakeDirections(back.scene, {}, {}, {}, m_warnings);
        verifyPaint(back);
        adoptPaintedMaterials(back.scene, "painted.glb", m_warnings);
        QCOMPARE(back.scene.materials.at("Coat").number("material.tone"), 0.3);
    }

    void anUnchangedModelReloadsWithoutATrace() {
        const Canvas canvas = painted();
        QVERIFY(reloadedFrom(canvas, planeMesh(4)).scene == canvas.scene);
    }

    void aBakeCanBePaintedOverAndReloaded() {
        writeFile(m_folder.filePath("again.glb"), encodeGlb(painted().scene, {}));
        Canvas canvas(importModel(m_folder.filePath("again.glb"), {}, m_warnings));
        bakeDirections(canvas.scene, {}, {}, {}, m_warnings);
        canvas.stroke({.kind = BrushKind::Material, .radius = 30, .dressing = {"Fur"}}, {{0, 0}});
        checkScene(canvas.scene);
        const Scene before = canvas.scene;
        reloadFromSource(canvas.scene, {}, {}, m_warnings);
        QVERIFY(isSameScene(before, canvas.scene));
    }

    void itFollowsMovedVertices() {
        Mesh bent = planeMesh(4);
        bent.positions.front().z = 0.1F;
        const Canvas canvas = reloadedFrom(painted(), bent);
        QCOMPARE(canvas.asset().mesh->positions.front().z, 0.1F);
        QCOMPARE(canvas.asset().mesh->triangles.size(), painted().asset().mesh->triangles.size());
        verifyPaint(canvas);
    }

    void itIsCutIntoOtherTriangles() {
        for (const int cells : {1, 37}) {
            const Canvas canvas = reloadedFrom(painted(), planeMesh(cells));
            QCOMPARE(canvas.asset().uncut->triangles.size(), planeMesh(cells).triangles.size());
            verifyPaint(canvas);
        }
    }

    void cutsAddNoRelief() {
        Canvas canvas(sceneOf(sphereMesh(10)));
        canvas.scene.materials.begin()->second.set("material.modelling", 1.0);
        Canvas whole = canvas;
        canvas.stroke({.kind = BrushKind::Tone, .radius = 50}, {{0, 0}});
        measureMissingRelief(canvas.scene, {});
        measureMissingRelief(whole.scene, {});
        writeFile(m_folder.filePath("ball.glb"), encodeGlb(canvas.scene, {}));
        const Canvas back(importModel(m_folder.filePath("ball.glb"), {}, m_warnings));
        const auto reliefAt = [](const MeshAsset& asset, vec3 place) {
            return interpolate(*asset.mesh, asset.relief.values.toVector(), pointNear(*asset.mesh, place));
        };
        QVERIFY(canvas.asset().hasRelief() && back.asset().hasRelief());
        for (float right = -0.4F; right < 0.4F; right += 0.05F) {
            const vec3 place = glm::normalize(vec3(right, 0.1F, 1)) * 0.9F;
            VERIFY_NEAR(glm::distance(reliefAt(canvas.asset(), place), reliefAt(whole.asset(), place)), 0, 0.01);
            VERIFY_NEAR(glm::distance(reliefAt(back.asset(), place), reliefAt(whole.asset(), place)), 0, 0.01);
        }
    }

    void aPropKeepsItsPaintedMaterial() {
        Canvas canvas({});
        const Id mesh = canvas.scene.nodes.at(addProp(canvas.scene, defaultProp("sphere"), "Material")).mesh;
        const dvec3 middle = boundsOf(canvas.asset().mesh->positions).center();
        canvas.stroke({.kind = BrushKind::Material, .radius = 5, .dressing = {"Coat"}}, {middle});
        Prop prop = canvas.asset().prop.value_or(Prop());
        prop.params.set("prop.segments", 20.0);
        rebuildProp(canvas.scene, mesh, prop);
        checkScene(canvas.scene);
        QCOMPARE(canvas.materialAt(middle + dvec3(0, 0, 1)), "Coat");
    }

    void bakingKeepsItAndSaysSo() {
        const vec3 slanted = glm::normalize(vec3(1, 2, 0));
        Canvas canvas = painted();
        Warnings warnings;
        bakeDirections(canvas.scene, {}, {.source = DirectionSource::Axis, .axis = slanted}, {}, warnings);
        QVERIFY(warnings.join(' ').contains("keeps its directions"));
        verifyPaint(canvas, slanted);

        bakeDirections(canvas.scene, {}, {.source = DirectionSource::Axis, .axis = slanted}, {}, warnings,
                       PaintedAreas::Replace);
        VERIFY_NEAR(degreesBetween(canvas.linesAt({-0.6, 0, 0}).lineGradient, slanted), 0, 0.1);
        VERIFY_NEAR(degreesBetween(canvas.linesAt({0.6, -0.4, 0}).lineGradient, y), 0, 0.1);
        VERIFY_NEAR(canvas.paintAt({0.6, 0.4, 0}).tone, -1, 0.02);
    }

    void aPresetLeavesTheMaskItsMeaning() {
        Canvas canvas = painted();
        canvas.scene.materials.at("Material").set("material.mask", QString("darken"));
        Preset preset;
        preset.materials["Other"].set("material.tone", 0.3);
        preset.fallback = "Other";
        applyPreset(canvas.scene, preset, {});
        const Material& material = canvas.scene.materials.at(canvas.materialAt({0.9, 0.9, 0}));
        QCOMPARE(material.number("material.tone"), 0.3);
        QCOMPARE(material.text("material.mask"), "darken");
    }

    void stepsAreNamedForWhatTheyChange() {
        Scene before = sceneOf(planeMesh());
        before.nodes.begin()->second.name = "Head";
        Canvas canvas(before);
        canvas.stroke({}, {{0, 0}, {0, 0.5}});
        QCOMPARE(stepName("Comb", before, canvas.scene), "Comb · Head");
        Scene tuned = before;
        tuned.materials.at("Material").set("material.tone", 0.1);
        QCOMPARE(stepName("Tone", before, tuned), "Tone · Material");
        QCOMPARE(stepName("Delete", before, Scene()), "Delete · Head");
    }
};

BURIN_TEST(KeptPaintTest)
#include "kept_paint_test.moc"
