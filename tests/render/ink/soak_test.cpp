#include "core/document/document.h"
#include "core/files/scene_file.h"
#include "core/pipeline/missing_lines.h"
#include "render/gl/object_count.h"
#include "tests/render/easel.h"

#include <QTemporaryDir>

#include <random>

#ifdef __GLIBC__
#include <malloc.h>
#endif

using namespace burin;
using namespace burin::test;

class SoakTest : public QObject {
    Q_OBJECT

    static double heapBytes() {
#ifdef __GLIBC__
        return double(mallinfo2().uordblks + mallinfo2().hblkhd);
#else
        return 0;
#endif
    }

    static void editAtRandom(Scene& scene, std::mt19937& random) {
        const double chance = double(random() % 1000) / 1000;
        const std::vector<Id> objects = objectsOf(scene);
        Node& node = scene.nodes.at(objects[random() % objects.size()]);
        MeshAsset& asset = scene.meshes.at(node.mesh);
        switch (random() % 6) {
        case 0:
            addObject(scene, torusMesh(1, 0.3F, 16 + int(random() % 32)), {1, chance, 0});
            break;
        case 1:
            node.transform.translation.x = chance;
            break;
        case 2:
            asset.directions.set(random() % asset.directions.size(), {0, 0, 1, chance});
            asset.lines = {};
            break;
        case 3:
            scene.materials.at("Material").set("material.style", QString(chance < 0.5 ? "contour" : "parallel"));
            scene.materials.at("Material").set("material.angle", chance * 90);
            break;
        case 4: {
            QImage pixels(256, 256, QImage::Format_RGB32);
            pixels.fill(QColor::fromHsvF(float(chance), 1, 1));
            asset.surfaces[0].texture = makeImage("paint", pixels);
            break;
        }
        default:
            node.visible = !node.visible;
        }
        solveMissingLines(scene, LineDemand::ForMaterials, {});
    }

private slots:
    // With threads, Mesa keeps a pool of queued scenes whose size depends on timing, and the heap wanders by 600 KB.
    void initTestCase() { qputenv("LP_NUM_THREADS", "0"); }

    void editsSavesAndReloadsLeaveNothingBehind() {
        constexpr int rounds = 24;
        // By then every shader variant has been compiled, which is growth but no leak.
        constexpr int warmRounds = 8;
        const QTemporaryDir folder;
        const Scene start = sceneOf(sphereMesh(32));
        const Frame frame{.size = {96, 64}};
        std::mt19937 random(7);
        Document document;
        double warmBytes = 0;
        int warmObjects = 0;
        for (int round = 0; round < rounds; ++round) {
            for (int step = 0; step < 12; ++step) {
                document.edit("Edit", [&](Scene& scene) {
                    scene = scene.nodes.empty() ? start : scene;
                    editAtRandom(scene, random);
                });
                draw(document.scene(), frame);
            }
            const QImage before = draw(document.scene(), frame);
            Warnings warnings;
            saveScene(document.scene(), folder.filePath("soak.burin"));
            document.reset(loadScene(folder.filePath("soak.burin"), {}, warnings));
            QCOMPARE(draw(document.scene(), frame), before);

            document.reset({});
            for (int idle = 0; idle < 5; ++idle) {
                draw(start, frame);
            }
            if (round == warmRounds) {
                warmBytes = heapBytes();
                warmObjects = gl::liveObjectCount();
            }
        }
        qInfo("heap growth: %.0f KB", (heapBytes() - warmBytes) / 1000);
        QCOMPARE(gl::liveObjectCount(), warmObjects);
        QVERIFY(heapBytes() - warmBytes < 200'000);
    }
};

BURIN_TEST(SoakTest)
#include "soak_test.moc"
