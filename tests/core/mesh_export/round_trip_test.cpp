#include "core/base/file_io.h"
#include "core/direction/axes.h"
#include "core/direction/bake_directions.h"
#include "core/export/mesh/export_mesh.h"
#include "core/export/mesh/glb_writer.h"
#include "core/import/gltf/gltf_file.h"
#include "core/import/import_model.h"
#include "core/lines/lines.h"
#include "tests/core/mesh_export/export_scenes.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

namespace {

/// Of the triangle that fares worst: how far it moved, by how many degrees its direction turned, and its mask's change.
dvec3 worstChange(const std::vector<WorldTriangle>& before, const std::vector<WorldTriangle>& after) {
    dvec3 worst(before.size() == after.size() ? 0 : 1e9);
    for (const WorldTriangle& old : before) {
        const WorldTriangle now = std::ranges::min(
            after, {}, [&](const WorldTriangle& each) { return glm::distance(each.position, old.position); });
        const double degrees = glm::degrees(glm::distance(vec3(now.direction), vec3(old.direction)));
        worst = glm::max(worst, dvec3(glm::distance(now.position, old.position), degrees,
                                      std::abs(now.direction.w - old.direction.w)));
    }
    return worst;
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    Warnings m_warnings;

    Scene exportedAndImported(const Scene& scene, const QString& suffix, Axes axes) {
        const QString path = m_folder.filePath("out." + suffix);
        exportMesh(scene, path, axes, {}, m_warnings);
        Scene result = importModel(path, {}, m_warnings);
        bakeDirections(result, {}, {.source = DirectionSource::Colors, .colorAxes = axes}, {}, m_warnings);
        return result;
    }

private slots:
    void directionsAndPosesSurvive_data() {
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<int>("axes");
        for (const char* suffix : {"glb", "DAE", "ply"}) {
            for (int axes = 0; axes < 3; ++axes) {
                QTest::addRow("%s %d", suffix, axes) << suffix << axes;
            }
        }
    }

    void directionsAndPosesSurvive() {
        QFETCH(QString, suffix);
        QFETCH(int, axes);
        const Scene scene = riggedScene(true);
        Scene back = exportedAndImported(scene, suffix, Axes(axes));
        std::vector<Moment> moments{{}};
        if (suffix != "ply") {
            moments = {{"Bend", suffix == "glb" ? 2 : 1.5}, {"Hop & skip", 0.4}, {"Hop & skip", 1.4}};
            QCOMPARE(back.clips.size(), 2U);
            QCOMPARE(back.clips[0]->seconds, 2.0);
            QCOMPARE(back.clips[1]->seconds, 1.5);
        } else if (Axes(axes) == Axes::Blender) {
            back.nodes.begin()->second.transform.rotation = glm::angleAxis(glm::radians(-90.0), dvec3(1, 0, 0));
        }
        for (const Moment& moment : moments) {
            const dvec3 change = worstChange(worldTriangles(scene, moment), worldTriangles(back, moment));
            VERIFY_NEAR(change.x, 0, 1e-4);
            VERIFY_NEAR(change.y, 0, suffix == "ply" ? 0.5 : 0.01);
            VERIFY_NEAR(change.z, 0, 1e-6);
        }
    }

    void glbKeepsTheMeshExactly() {
        const Scene scene = riggedScene(false);
        const Scene back = exportedAndImported(scene, "glb", Axes::Gltf);
        QCOMPARE(back.meshes.size(), 2U);
        QCOMPARE(back.nodes.size(), scene.nodes.size());
        const Mesh& before = *scene.meshes.begin()->second.mesh;
        const Mesh& after = *back.meshes.begin()->second.mesh;
        QVERIFY(after.positions == before.positions && after.uvs == before.uvs && after.skin == before.skin &&
                after.morphs == before.morphs);
    }

    void glbSplitsVerticesAlongCuts() {
        Scene scene = sceneOf(planeMesh(), {0, 0, 1});
        MeshAsset& asset = scene.meshes.begin()->second;
        const std::vector<vec2> corners{{0, 1}, {2, 3}, {4, 5}, {6, 7}, {8, 9}, {10, 11}};
        asset.lines = linesFromCoordinates(*asset.mesh, corners, {0.5F, 0.25F});
        GlbOptions options{.axes = Axes::Blender, .materialExtras = {{"Material", {{"tone", 0.5}}}}};
        options.attributes = [](Id, const MeshAsset&) {
            return std::vector<CornerAttribute>{{"_RANK", 1, {0, 1, 2, 3, 4, 5}}};
        };

        GltfFile file({}, encodeGlb(scene, options));
        const QJsonValue primitive = file.entry("meshes", 0).value("primitives")[0];
        QCOMPARE(primitive["extras"]["burin"].toObject(), (QJsonObject{{"linePeriod", 0.5}, {"crossPeriod", 0.25}}));
        QCOMPARE(file.entry("materials", 0).value("extras")["burin"]["tone"].toDouble(), 0.5);
        const std::vector<float> lines = file.floats(primitive["attributes"]["TEXCOORD_1"], 2);
        const std::vector<float> ranks = file.floats(primitive["attributes"]["_RANK"], 1);
        const std::vector<uint32_t> indices = file.indices(primitive["indices"]);
        for (size_t corner = 0; corner < 6; ++corner) {
            QCOMPARE(vec2(lines[indices[corner] * 2], lines[indices[corner] * 2 + 1]), corners[corner]);
            QCOMPARE(ranks[indices[corner]], float(corner));
        }
        QCOMPARE(file.floats(primitive["attributes"]["COLOR_0"], 4)[1], 0.0F);
    }

    void plyKeepsPrecisionFarFromTheOrigin() {
        Scene scene;
        addObject(scene, boxMesh(vec3(0.001F)), {0, 1, 0}, {.translation = {5e6, 0, 0}});
        VERIFY_NEAR(worstChange(worldTriangles(scene), worldTriangles(exportedAndImported(scene, "ply", Axes::Gltf))).x,
                    0, 1e-8);
    }

    void failuresLeaveTheOldFile() {
        const QString path = m_folder.filePath("kept.glb");
        writeFile(path, QByteArray("old"));
        VERIFY_CONTAINS(errorOf([&] { exportMesh({}, path, Axes::Gltf, {}, m_warnings); }),
                        "kept.glb: there is nothing");
        const Progress impatient([](float fraction, const std::string&) { return fraction < 1; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportMesh(riggedScene(false), path, Axes::Gltf, impatient, m_warnings));
        QCOMPARE(readFile(path), "old");
        VERIFY_CONTAINS(errorOf([&] { exportMesh({}, "a.fbx", Axes::Gltf, {}, m_warnings); }), ".glb, .dae or .ply");
    }
};

BURIN_TEST(RoundTripTest)
#include "round_trip_test.moc"
