#include "core/direction/axes.h"
#include "core/export/mesh/export_mesh.h"
#include "core/import/import_model.h"
#include "tests/core/mesh_export/export_scenes.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace burin;
using namespace burin::test;

namespace {

vec3 vectorAt(const QJsonValue& numbers, int first) {
    return {numbers[first].toDouble(), numbers[first + 1].toDouble(), numbers[first + 2].toDouble()};
}

} // namespace

class OtherProgramsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    Warnings m_warnings;

    QString exported(const Scene& scene, const QString& name, Axes axes = Axes::Gltf) {
        exportMesh(scene, m_folder.filePath(name), axes, {}, m_warnings);
        return m_folder.filePath(name);
    }

private slots:
    void glbPassesTheKhronosValidator() {
        const QString validator = sourcePath("build/npm/node_modules/gltf-validator");
        if (!QFileInfo::exists(validator)) {
            QSKIP("gltf-validator is absent; packaging/test.sh installs it.");
        }
        QStringList paths{exported(riggedScene(false), "plain.glb"), exported(riggedScene(true), "awkward.glb")};
        for (const char* folder : {"models", "cases"}) {
            for (const QFileInfo& file : QDir(sharedPath(folder)).entryInfoList(QDir::Files)) {
                if (modelSuffixes().contains(file.suffix()) && !file.fileName().contains("6100")) {
                    paths << exported(importModel(file.filePath(), {}, m_warnings), file.fileName() + ".glb");
                }
            }
        }
        const auto output =
            outputOfTool("node", QStringList{sourcePath("tests/core/mesh_export/validate.cjs"), validator} + paths);
        QCOMPARE(output.value_or("no node").trimmed(), QString("checked %1").arg(paths.size()));
    }

    void blenderReadsDirectionsSkinAndClip_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("glb") << "tube.glb";
        QTest::newRow("dae") << "tube.dae";
    }

    void blenderReadsDirectionsSkinAndClip() {
        QFETCH(QString, name);
        Scene scene = riggedScene(false);
        const Id root = scene.add(Node{"Stage", noId, {{1, 2, 3}, glm::angleAxis(0.5, dvec3(1, 0, 0)), dvec3(2)}});
        scene.nodes.at(objectsOf(scene)[0]).parent = scene.nodes.at(scene.skins.begin()->second.joints[0]).parent =
            root;
        const auto output = outputOfTool("blender", {"-b", "--factory-startup", "--python",
                                                     sourcePath("tests/core/mesh_export/describe_in_blender.py"), "--",
                                                     exported(scene, name, Axes::Blender)});
        if (!output) {
            QSKIP("Blender is absent.");
        }
        if (output->contains(u"NO IMPORTER")) {
            QSKIP("This Blender is built without Collada.");
        }
        Bounds bent;
        for (const dvec3& point : worldPositions(scene, poseAt(scene, {"Bend", 1.5}), objectsOf(scene)[0])) {
            bent.add(point);
        }
        const QStringList results = output->split('\n').filter("RESULT ");
        QVERIFY2(results.size() == 1, qPrintable(*output));
        const QJsonDocument result = QJsonDocument::fromJson(results[0].section("RESULT ", 1).toUtf8());
        QCOMPARE(result["bones"].toArray(), (QJsonArray{"Bone0", "Bone1"}));
        QCOMPARE(result["uvSets"].toInt(), 2);
        VERIFY_NEAR(result["seconds"].toDouble(), 2, 1e-4);
        VERIFY_NEAR(glm::distance(fromAxes(vectorAt(result["centre"], 0), Axes::Blender), vec3(bent.center())), 0,
                    0.02);
        QVERIFY(!result["corners"].toArray().isEmpty());
        for (const QJsonValue corner : result["corners"].toArray()) {
            const vec3 wanted = glm::normalize(vectorAt(corner, 0) + toAxes({1, 3, 2}, Axes::Blender));
            VERIFY_NEAR(glm::degrees(glm::distance(glm::normalize(vectorAt(corner, 3) * 2.0F - 1.0F), wanted)), 0, 1);
            VERIFY_NEAR(corner[6].toDouble(), 0.6, 0.005);
        }
    }
};

BURIN_TEST(OtherProgramsTest)
#include "other_programs_test.moc"
