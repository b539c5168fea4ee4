#include "core/direction/skeleton.h"
#include "core/import/import_model.h"
#include "tests/core/direction/direction_checks.h"

using namespace burin;
using namespace burin::test;

class SharedModelsTest : public QObject {
    Q_OBJECT

    static Scene load(const QString& relative) {
        Warnings warnings;
        return importModel(sharedPath(relative), {}, warnings);
    }

    /// The share of skinned vertices within 20° of the blend of one axis of their joints.
    static double shareAlongJointAxis(const Scene& scene, int axis) {
        double within = 0;
        double all = 0;
        for (const Id object : objectsOf(scene)) {
            if (!isSkinned(scene, scene.nodes.at(object))) {
                continue;
            }
            const Skin& skin = scene.skins.at(scene.nodes.at(object).skin);
            const MeshAsset& asset = assetOf(scene, object);
            const SkinWeights& weights = asset.mesh->skin;
            for (size_t vertex = 0; vertex < asset.directions.size(); ++vertex) {
                vec3 blend(0);
                for (size_t entry = vertex * weights.perVertex; entry < (vertex + 1) * weights.perVertex; ++entry) {
                    const vec3 bone(glm::normalize(glm::inverse(skin.jointFromMesh[weights.joints[entry]])[axis]));
                    blend += alignedWith(bone, blend) * weights.weights[entry];
                }
                within += degreesBetween(blend, vec3(asset.directions[vertex])) <= 20 ? 1 : 0;
                ++all;
            }
        }
        return within / all;
    }

private slots:
    void rigsFollowTheirBoneAxis_data() {
        QTest::addColumn<int>("axis");
        QTest::newRow("webxr_hand_right.glb") << 2;
        QTest::newRow("fox.glb") << 0;
        for (const char* name : {"cowboy.dae", "kaykit_knight.glb", "kenney_character_maya.fbx", "robot_expressive.glb",
                                 "sausage_arm_blender.fbx"}) {
            QTest::newRow(name) << 1;
        }
    }

    void rigsFollowTheirBoneAxis() {
        REQUIRE_SHARED();
        QFETCH(int, axis);
        Scene scene = load(QString("models/") + QTest::currentDataTag());
        bakeAll(scene);
        const double share = shareAlongJointAxis(scene, axis);
        qInfo("%.1f%% of vertices within 20 degrees", share * 100);
        QVERIFY(share >= 0.95);
    }

    void theShapeOfAHandAgreesWithItsRig() {
        REQUIRE_SHARED();
        Scene scene = load("models/webxr_hand_right.glb");
        bakeAll(scene, {.source = DirectionSource::Shape});
        const double share = shareAlongJointAxis(scene, 2);
        qInfo("%.1f%% of vertices within 20 degrees", share * 100);
        QVERIFY(share >= 0.97);
    }

    void aFacetedTeapotWithAHandleGetsLevelLines() {
        REQUIRE_SHARED();
        Scene scene = load("models/teapots_zup_cm.dae");
        bakeAll(scene);
        const Id pot = objectsOf(scene).front();
        const dvec3 up = dvec3(0, 1, 0) * dmat3(poseAt(scene).worldFromNode.at(pot));
        const std::vector<vec4> directions = assetOf(scene, pot).directions.toVector();
        const auto level =
            std::ranges::count_if(directions, [&](vec4 direction) { return degreesBetween(vec3(direction), up) < 3; });
        QVERIFY(size_t(level) * 2 > directions.size());
    }

    void blendersBoxesAreRingedAlongTheirLongSide() {
        REQUIRE_SHARED();
        for (const QString suffix : {"glb", "fbx", "dae", "ply"}) {
            Scene scene = load("cases/blender_box." + suffix);
            const Warnings warnings = bakeAll(scene, {.source = DirectionSource::Colors, .colorAxes = Axes::Blender});
            const MeshAsset& box = scene.meshes.begin()->second;
            const dvec3 size = boundsOf(box.mesh->positions).size();
            VERIFY_NEAR(worstDegrees(box, size.y > size.z ? vec3(0, 1, 0) : vec3(0, 0, 1)), 0, 1);
            QCOMPARE(warnings.join(' ').contains("sRGB"), suffix != "glb");
        }
    }

    void autoTellsDirectionsFromAScansColors() {
        REQUIRE_SHARED();
        for (const auto& [file, source] : {std::pair{"models/reference_colour_binary.ply", DirectionSource::Shape},
                                           {"fields/hand_mixed_signs.ply", DirectionSource::Colors},
                                           {"fields/painted_cow.ply", DirectionSource::Colors},
                                           {"cases/colour_seam.glb", DirectionSource::Colors},
                                           {"cases/rotated_node.glb", DirectionSource::Colors}}) {
            Scene scene = load(file);
            QVERIFY(bakeAll(scene).isEmpty());
            QCOMPARE(scene.meshes.begin()->second.bake.source, source);
        }
    }
};

BURIN_TEST(SharedModelsTest)
#include "shared_models_test.moc"
