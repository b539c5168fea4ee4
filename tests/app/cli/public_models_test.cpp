#include "core/import/import_model.h"
#include "tests/app/run_burin.h"
#include "tests/support/picture.h"

#include <QDir>
#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

class PublicModelsTest : public QObject {
    Q_OBJECT

    static QRect inkedArea(const QImage& picture) {
        QRect area;
        for (int y = 0; y < picture.height(); ++y) {
            for (const InkRun& run : inkRuns(picture, {0, y}, {1, 0}, picture.width())) {
                area |= QRect(int(run.middle), y, 1, 1);
            }
        }
        return area;
    }

private slots:
    void aBakeKeepsAKnownColour() {
        REQUIRE_SHARED();
        const QTemporaryDir folder;
        VERIFY_RUNS(
            {"bake", sharedPath("cases/known_values.glb"), "--direction", "colors", "-o", folder.filePath("a.glb")});
        Warnings warnings;
        const vec4 color = importModel(folder.filePath("a.glb"), {}, warnings).meshes.begin()->second.mesh->colors[0];
        VERIFY_NEAR(glm::distance(color, vec4(0.5F, 0.123456789F, 0.9F, 0.25F)), 0, 1e-6);
    }

    void everyModelIsDrawnAndFramed() {
        REQUIRE_SHARED();
        const QTemporaryDir folder;
        const QString output = folder.filePath("dessin à l'encre 墨.PNG");
        const QFileInfoList models =
            QDir(sharedPath("models")).entryInfoList({"*.glb", "*.gltf", "*.fbx", "*.dae", "*.obj", "*.ply", "*.stl"});
        QVERIFY(models.size() >= 19);
        for (const QFileInfo& model : models) {
            const Outcome outcome = runBurin({"render", model.filePath(), "-o", output, "--size", "480x360"});
            if (model.fileName().contains("fbx6100")) {
                QCOMPARE(outcome.exitCode, 1);
                VERIFY_CONTAINS(outcome.errors, "FBX");
                continue;
            }
            QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
            const QImage picture(output);
            if (model.fileName().contains("hidden_cube")) {
                VERIFY_CONTAINS(outcome.errors, "hidden");
                QCOMPARE(inkShare(picture), 0.0);
                continue;
            }
            const QRect area = inkedArea(picture);
            QVERIFY2(picture.rect().adjusted(12, 12, -12, -12).contains(area), qPrintable(model.fileName()));
            QVERIFY2(area.width() > 0.8 * 480 || area.height() > 0.8 * 360, qPrintable(model.fileName()));
            QVERIFY2(inkShare(picture, area) > 0.02 && inkShare(picture, area) < 0.6, qPrintable(model.fileName()));
        }
    }
};

BURIN_TEST(PublicModelsTest)
#include "public_models_test.moc"
