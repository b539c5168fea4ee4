#include "core/library/presets.h"
#include "core/scene/pose.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;

class PresetsTest : public QObject {
    Q_OBJECT

    static Id add(Scene& scene, const QString& name, const QString& material, const Transform& transform = {}) {
        const Id object = test::addObject(scene, test::boxMesh(), {0, 1, 0}, transform);
        scene.nodes.at(object).name = name;
        scene.nodes.at(object).materials = {material};
        scene.materials.erase("Material");
        scene.materials.try_emplace(material);
        return object;
    }

    /// Two chairs of different materials on a floor, a lamp between them, and a close view of one.
    static Scene room(bool styled) {
        Scene scene;
        add(scene, "Floor", styled ? "Tiles" : "Plain", {.scale = {10, 0.1, 10}});
        const Id chair = add(scene, "Chair", styled ? "Oak" : "Plain", {{-5, 1, 0}});
        add(scene, "Chair", styled ? "Ebony" : "Plain", {{5, 1, 0}});
        if (styled) {
            scene.materials["Tiles"].set("material.spacing", 12.0);
            scene.materials["Oak"].set("material.tone", 0.6);
            scene.materials["Ebony"].set("material.tone", 0.1);
            scene.nodes.at(chair).params.set("object.outline", 2.0).set("object.castShadow", false);
            scene.look.set("outline.width", 6.0).set("paper.color", dvec3(0.9)).set("frame.aspect", 1.0);
            scene.look.set("light.type", QString("point"))
                .set("light.position", dvec3(0, 1.5, 1))
                .set("light.range", 4.0);
            scene.views = {{"Chair", {.target = {5, 1, 0}, .distance = 4, .yaw = 70, .zoom = 2}}};
        }
        return scene;
    }

    static Preset savedLook() { return decodePreset(encodePreset(presetOf(room(true))), {}); }

private slots:
    void theUserSeesAndOverrulesWhichMaterialGoesWhere() {
        Scene scene = room(false);
        const Id stool = add(scene, "Stool", "Oak");
        const Id rug = add(scene, "Rug", "Wool");
        scene.materials["Oak"].set("material.tone", 0.9);
        const Preset preset = savedLook();
        const std::vector<MaterialMatch> wanted{
            {"Plain", "Tiles", true, 3}, {"Oak", "Oak", false, 1}, {"Wool", "Tiles", false, 1}};
        QVERIFY(matchMaterials(scene, preset) == wanted);

        applyPreset(scene, preset, {}, {{"Oak", ""}, {"Wool", "Ebony"}});
        const auto toneOf = [&](Id object) {
            return materialOf(scene, scene.nodes.at(object), 0).number("material.tone");
        };
        QCOMPARE(toneOf(stool), 0.9);
        QCOMPARE(toneOf(rug), 0.1);
        QCOMPARE(toneOf(objectsOf(scene).at(1)), 0.6);
    }

    void aSavedLookRestoresItsScene() {
        QVERIFY(savedLook() == presetOf(room(true)));
        Scene scene = room(false);
        applyPreset(scene, savedLook());
        const Scene styled = room(true);
        QVERIFY(scene.nodes == styled.nodes && scene.materials == styled.materials);
        QVERIFY(scene.look == styled.look && scene.views == styled.views);
    }

    void eachPartChangesOnlyItself() {
        const Scene styled = room(true);
        for (const auto part : {&PresetParts::materials, &PresetParts::lights, &PresetParts::outlines,
                                &PresetParts::inkAndPaper, &PresetParts::views}) {
            Preset partial = presetOf(styled);
            partial.holds = PresetParts::none();
            partial.holds.*part = true;
            const PresetParts& parts = partial.holds;
            Scene scene = room(false);
            Scene other = scene;
            applyPreset(scene, savedLook(), parts);
            const ParamSet& chair = scene.nodes.at(objectsOf(scene)[1]).params;
            QCOMPARE(scene.materials == styled.materials, parts.materials);
            QCOMPARE(scene.look.text("light.type") == "point", parts.lights);
            QCOMPARE(!chair.toggle("object.castShadow"), parts.lights);
            QCOMPARE(scene.look.number("outline.width") == 6, parts.outlines);
            QCOMPARE(chair.number("object.outline") == 2, parts.outlines);
            QCOMPARE(scene.look.vector("paper.color") == dvec3(0.9), parts.inkAndPaper);
            QCOMPARE(scene.views == styled.views, parts.views);

            const Preset read = decodePreset(encodePreset(partial), {});
            QVERIFY(read.holds == parts);
            applyPreset(other, read);
            QVERIFY(other == scene);
        }
    }

    void otherObjectsTakeTheirNamesakeOrTheFallback() {
        Scene before;
        const Id table = add(before, "Table", "Oak");
        const Id cat = add(before, "Cat", "Fur");
        before.materials["Fur"].set("material.tone", 0.05).set("material.wobble", 0.9);
        Preset preset = savedLook();
        Scene scene = before;
        applyPreset(scene, preset);
        QCOMPARE(materialOf(scene, scene.nodes.at(table), 0).number("material.tone"), 0.6);
        QCOMPARE(scene.nodes.at(cat).materials[0], "Tiles");
        QCOMPARE(scene.materials.size(), 2U);

        preset.fallbackKeeps = {"material.tone"};
        applyPreset(before, preset);
        QVERIFY(before.materials.at("Fur") == Material().set("material.spacing", 12.0).set("material.tone", 0.05));
    }

    void anotherModelIsInThePictureAndLit() {
        for (const Transform& transform :
             {Transform{{900, 5, -40}, {1, 0, 0, 0}, dvec3(0.01)}, Transform{.scale = dvec3(300)}}) {
            Scene scene;
            add(scene, "Chair", "Plain", transform);
            applyPreset(scene, savedLook());
            const Camera camera = scene.views.at(0).camera;
            QCOMPARE(camera.yaw, 70.0);
            Bounds picture;
            for (const dvec3& point : shownPoints(scene, poseAt(scene))) {
                picture.add(camera.project(point, {100, 100}));
            }
            QVERIFY(std::min({picture.min.x, picture.min.y, picture.min.z}) > 0);
            QVERIFY(std::max(picture.max.x, picture.max.y) < 100 && picture.size().x > 70);

            const Bounds bounds = shownBounds(scene, poseAt(scene));
            const dvec3 offset = scene.look.vector("light.position") - bounds.center();
            QVERIFY(offset.y > 0 && offset.z > 0 && glm::length(offset) > bounds.diagonal() / 2);
            QVERIFY(scene.look.number("light.range") > glm::length(offset));
        }
    }

    void addingToASceneLeavesItsViewsAndLightsInPlace() {
        Scene scene = room(false);
        add(scene, "Mountain", "Plain", {{0, 0, -500}, {1, 0, 0, 0}, dvec3(100)});
        applyPreset(scene, savedLook());
        QVERIFY(scene.views == room(true).views && scene.look == room(true).look);
    }
};

BURIN_TEST(PresetsTest)
#include "presets_test.moc"
