#include "core/base/file_io.h"
#include "core/files/scene_check.h"
#include "core/scene/pose.h"
#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class SharedModelsTest : public QObject {
    Q_OBJECT

    static Scene load(const QString& name) {
        Warnings warnings;
        return importModel(sharedPath(name), {}, warnings);
    }

    static std::vector<dvec3> normalised(std::vector<dvec3> points) {
        Bounds bounds;
        for (const dvec3& point : points) {
            bounds.add(point);
        }
        for (dvec3& point : points) {
            point = (point - bounds.center()) / bounds.diagonal();
        }
        return points;
    }

    static double farthestFrom(const std::vector<dvec3>& points, const std::vector<dvec3>& others) {
        double farthest = 0;
        for (const dvec3& point : points) {
            const auto distance = [&](const dvec3& other) { return glm::distance(point, other); };
            farthest = std::max(farthest, distance(std::ranges::min(others, {}, distance)));
        }
        return farthest;
    }

private slots:
    void fbxPosesAreThoseOfTheirOwnPrograms() {
        REQUIRE_SHARED();
        const QStringList rows = QString(readFile(sharedPath("poses/POSES.tsv"))).trimmed().split('\n').mid(1);
        QVERIFY(!rows.isEmpty());
        for (const QString& row : rows) {
            const QStringList cells = row.split('\t');
            const Scene scene = load("poses/" + cells[0]);
            const auto clip = std::ranges::find_if(scene.clips, [&](const ClipRef& each) {
                return each->name.contains(cells.value(3), Qt::CaseInsensitive);
            });
            // The table has this one a frame early: it is frame 6 of a take that starts at frame 0.
            const double seconds = cells[1] == "maya_child_pivots_6.obj" ? 0.25 : cells[2].toDouble();
            const Moment moment{clip != scene.clips.end() ? (*clip)->name : QString(), seconds};
            const Scene reference = load("poses/" + cells[1]);
            const std::vector<dvec3> found = normalised(shownPoints(scene, poseAt(scene, moment)));
            const std::vector<dvec3> wanted = normalised(shownPoints(reference, poseAt(reference)));
            QVERIFY2(std::max(farthestFrom(found, wanted), farthestFrom(wanted, found)) < 0.0005, qPrintable(cells[0]));
        }
    }

    void initTestCase() { REQUIRE_SHARED(); }

    void everyModelHasItsListedTrianglesAndClips() {
        QFile list(sharedPath("models/SOURCES.tsv"));
        QVERIFY(list.open(QIODevice::ReadOnly | QIODevice::Text));
        for (const QString& line : QString(list.readAll()).split('\n', Qt::SkipEmptyParts).mid(1)) {
            const QStringList cells = line.split('\t');
            if (cells[5] == "n/a") {
                VERIFY_CONTAINS(errorOf([&] { load("models/" + cells[0]); }), "version 6100");
                continue;
            }
            const Scene scene = load("models/" + cells[0]);
            QCOMPARE(errorOf([&] { checkScene(scene); }), QString());
            QCOMPARE(triangleCount(scene), cells[5].toULongLong());
            QCOMPARE(scene.clips.size(), cells[7].toULongLong());
            for (const auto& [id, node] : scene.nodes) {
                QVERIFY2(!node.name.isEmpty() && !node.name.contains('$'), qPrintable(node.name));
            }
        }
    }

    void casesGiveTheirValues() {
        const Scene known = load("cases/known_values.glb");
        QCOMPARE(firstMesh(known).colors[0], vec4(0.5F, 0.123456789F, 0.9F, 0.25F));
        QCOMPARE(findClip(known, "Bend")->seconds, 2.0);
        QVERIFY(poseAt(known, {"Bend", 2}).morphWeights.begin()->second[0] > 0);
        QCOMPARE(firstMesh(load("cases/colour_seam.glb")).positions.size(), 6U);
        QCOMPARE(firstMesh(load("cases/colour_vec3.glb")).colors[0].a, 1.0F);
        VERIFY_NEAR(firstMesh(load("cases/six_weights.glb")).skin.weights[5], 0.06, 1e-6);
        VERIFY_NEAR(firstMesh(load("cases/weights_u16.glb")).skin.weights[1], 0.3, 1e-4);
        QCOMPARE(triangleCount(load("cases/first_byte_0a.ply")), 1U);
        for (const QString suffix : {"glb", "fbx", "dae"}) {
            VERIFY_NEAR(glm::distance(boundsOfScene(load("cases/blender_box." + suffix)).size(), dvec3(1, 3, 2)), 0,
                        1e-5);
        }
    }
};

BURIN_TEST(SharedModelsTest)
#include "shared_models_test.moc"
