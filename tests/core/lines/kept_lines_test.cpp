#include "core/base/file_io.h"
#include "core/direction/bake_directions.h"
#include "core/export/mesh/glb_writer.h"
#include "core/import/import_model.h"
#include "core/paint/mesh_stroke.h"
#include "core/pipeline/missing_lines.h"
#include "tests/core/lines/fields.h"
#include "tests/support/line_score.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

namespace {

/// A plane with level lines, and an upright band in which they are combed upright. It has no cross coordinate.
Scene combedPlane() {
    Scene scene = sceneOf(planeMesh(80), {0, 1, 0});
    MeshAsset& asset = scene.meshes.begin()->second;
    asset.bakedDirections = asset.directions;
    asset.lines = solveLines(*asset.mesh, asset.directions, false);
    PaintSurfaces surfaces;
    MeshStroke stroke(surfaces.of(asset.mesh), asset, {});
    for (int step = -20; step <= 20; ++step) {
        stroke.add({.object = objectsOf(scene).front(),
                    .point = surfaces.of(asset.mesh)->nearestTo({0, 0.02 * step, 0}),
                    .brushFromMesh = mat3(1 / 0.15F),
                    .along = {0, 1, 0}});
    }
    stroke.applyTo(scene, surfaces);
    return scene;
}

const MeshAsset& onlyMesh(const Scene& scene) {
    return scene.meshes.begin()->second;
}

} // namespace

class KeptLinesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    Scene m_painted = combedPlane();
    Scene m_crossed = m_painted;

    Scene reopened(const QByteArray& glb, const BakeSettings& settings) {
        const QString path = m_folder.filePath("baked.glb");
        writeFile(path, glb);
        Warnings warnings;
        Scene scene = importModel(path, {}, warnings);
        bakeDirections(scene, {}, settings, {}, warnings);
        return scene;
    }

private slots:
    void initTestCase() { solveMissingLines(m_crossed, LineDemand::Everything, {}); }

    void addingTheCrossCoordinateLeavesPaintedLines() {
        const LineField& before = onlyMesh(m_painted).lines;
        const LineField& after = onlyMesh(m_crossed).lines;
        QVERIFY(after.hasCross && !before.hasCross);
        QCOMPARE(after.period.x, before.period.x);
        for (size_t corner = 0; corner < before.triangles.size() * 3; ++corner) {
            const LineCorner& old = before.triangles[corner / 3][corner % 3];
            const LineCorner& now = after.triangles[corner / 3][corner % 3];
            QVERIFY(now.coordinates.x == old.coordinates.x && now.lineGradient == old.lineGradient);
        }
    }

    void theCrossCoordinateCrossesThem() {
        const MeshAsset& asset = onlyMesh(m_crossed);
        VERIFY_SCORE(scoreOf(*asset.mesh, asset.directions, asset.lines, 1), 0.95, 0.005);
        std::vector<float> sines;
        for (size_t triangle = 0; triangle < asset.mesh->triangles.size(); ++triangle) {
            const vec3 position = asset.mesh->positions[asset.mesh->triangles[triangle].x];
            const LineCorner& corner = asset.lines.triangles[triangle][0];
            if (std::abs(position.x) < 0.03F && std::abs(position.y) < 0.35F) {
                sines.push_back(
                    glm::cross(glm::normalize(corner.lineGradient), glm::normalize(corner.crossGradient)).z);
            }
        }
        QVERIFY(!sines.empty());
        for (const float sine : sines) {
            QVERIFY2(sine * std::copysign(1.0F, sines.front()) > 0.85F, qPrintable(QString::number(sine)));
        }
    }

    void aBakedGlbOpensWithItsLines() {
        const Scene back = reopened(encodeGlb(m_crossed, {}), {});
        const LineField& before = onlyMesh(m_crossed).lines;
        const LineField& after = onlyMesh(back).lines;
        QCOMPARE(after.triangles.size(), before.triangles.size());
        QVERIFY(after.hasCross && after.period == before.period);
        for (size_t corner = 0; corner < before.triangles.size() * 3; ++corner) {
            QCOMPARE(after.triangles[corner / 3][corner % 3].coordinates,
                     before.triangles[corner / 3][corner % 3].coordinates);
        }
    }

    void otherBakesAndOtherFilesGetNoLines() {
        QByteArray glb = encodeGlb(m_crossed, {});
        QVERIFY(onlyMesh(reopened(glb, {.source = DirectionSource::Axis})).lines.empty());
        QVERIFY(onlyMesh(reopened(glb, {.source = DirectionSource::Shape})).lines.empty());
        Scene turned = m_crossed;
        turned.meshes.begin()->second.directions = constantField(*onlyMesh(turned).mesh, {1, 0, 0});
        QVERIFY(onlyMesh(reopened(encodeGlb(turned, {}), {.source = DirectionSource::Colors})).lines.empty());
        QVERIFY(onlyMesh(reopened(glb.replace("linePeriod", "otherField"), {})).lines.empty());
    }
};

BURIN_TEST(KeptLinesTest)
#include "kept_lines_test.moc"
