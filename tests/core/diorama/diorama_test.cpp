#include "core/props/props.h"
#include "core/samples/diorama/diorama.h"
#include "core/samples/samples.h"
#include "core/scene/pose.h"
#include "tests/support/test.h"

using namespace burin;

class DioramaTest : public QObject {
    Q_OBJECT

    Scene m_scene;

    static Id nodeNamed(const Scene& scene, const QString& name, bool withMesh) {
        for (const auto& [id, node] : scene.nodes) {
            if (node.name == name && (node.mesh != noId) == withMesh) {
                return id;
            }
        }
        return noId;
    }

    static double farthestApart(const std::vector<dvec3>& first, const std::vector<dvec3>& second) {
        double farthest = 0;
        for (size_t index = 0; index < first.size(); ++index) {
            farthest = std::max(farthest, glm::distance(first[index], second.at(index)));
        }
        return farthest;
    }

    std::vector<dvec3> pointsAt(double seconds) const {
        return shownPoints(m_scene, poseAt(m_scene, {"Jam", seconds}));
    }

private slots:
    void initTestCase() { m_scene = dioramaSample(); }

    void isTheFirstSampleAndAFullScene() {
        QCOMPARE(samples().front().name, "diorama");
        QVERIFY(objectsOf(m_scene).size() >= 60);
        QVERIFY(m_scene.materials.size() >= 8);
        QVERIFY(m_scene.views.size() >= 6);
        QVERIFY(m_scene.meshes.size() < objectsOf(m_scene).size() / 2);
        QVERIFY2(triangleCount(m_scene) < 150'000, qPrintable(QString::number(triangleCount(m_scene))));
    }

    void itPlaysItsClipAndKeepsItsViews() {
        QCOMPARE(m_scene.moment.clip, "Jam");
        for (const char* view : {"Overview", "Guitarist", "Drums", "Amplifier", "Supper", "Gramophone", "Ink spill"}) {
            QVERIFY2(findView(m_scene, view) != nullptr, view);
        }
    }

    void theTattoosLieOnTheArms() {
        for (const char* arm : {"Strumming arm", "Fretting arm"}) {
            QVERIFY(m_scene.meshes.at(m_scene.nodes.at(nodeNamed(m_scene, arm, true)).mesh).drawnLines.size() > 10);
        }
    }

    void isMadeOnlyOfProps() {
        for (const auto& [id, asset] : m_scene.meshes) {
            QVERIFY2(asset.prop && *buildProp(asset.prop.value_or(Prop())).mesh == *asset.mesh, qPrintable(asset.name));
            QVERIFY2(*asset.mesh != *buildProp({.params = ParamSet().set("prop.kind", QString("tube"))}).mesh,
                     qPrintable(asset.name + " has an empty recipe"));
        }
        for (const Id object : objectsOf(m_scene)) {
            QVERIFY(m_scene.materials.contains(m_scene.nodes.at(object).materials.at(0)));
        }
    }

    void theOverviewShowsAllAndFillsThePage() {
        const dvec2 page(1920, 1080);
        Bounds drawn;
        for (const dvec3& point : shownPoints(m_scene, poseAt(m_scene))) {
            drawn.add(m_scene.views.front().camera.project(point, page));
        }
        QVERIFY(drawn.min.x > 0 && drawn.min.y > 0 && drawn.max.x < page.x && drawn.max.y < page.y);
        QVERIFY(drawn.size().x > 0.8 * page.x && drawn.size().y > 0.9 * page.y);
    }

    void theClipLoopsFromTheRestPose() {
        const double seconds = m_scene.clips.at(0)->seconds;
        VERIFY_NEAR(farthestApart(shownPoints(m_scene, poseAt(m_scene)), pointsAt(0)), 0, 1e-4);
        VERIFY_NEAR(farthestApart(pointsAt(0), pointsAt(seconds)), 0, 1e-4);
        VERIFY_NEAR(farthestApart(pointsAt(0), pointsAt(seconds - 0.001)), 0, 0.005);
        QVERIFY(farthestApart(pointsAt(0), pointsAt(0.25)) > 0.1);
    }

    void aLegBendsAndStaysInItsShoe() {
        const Id leg = nodeNamed(m_scene, "Standing leg", true);
        const std::vector<dvec3> rest = worldPositions(m_scene, poseAt(m_scene), leg);
        const std::vector<dvec3> bent = worldPositions(m_scene, poseAt(m_scene, {"Jam", 0.25}), leg);
        QVERIFY(farthestApart(rest, bent) > 0.08);
        VERIFY_NEAR(glm::distance(rest.back(), bent.back()), 0, 0.03);
    }

    void everyKitPieceStandsInAnyScene() {
        for (const QString& name : kitPieces()) {
            Scene scene;
            scene.materials["Enamel"].set("material.tone", 0.5);
            const Id piece = addKitPiece(scene, name);
            QCOMPARE(scene.nodes.at(piece).name, name);
            QVERIFY(childrenByParent(scene).at(noId) == std::vector{piece});
            QCOMPARE(scene.materials.at("Enamel").number("material.tone"), 0.5);
            QVERIFY(name == "Room" || std::abs(shownBounds(scene, poseAt(scene)).min.y) < 1e-4);
        }
    }

    void aSecondPieceSharesMeshesAndTheClip() {
        Scene scene;
        addKitPiece(scene, "Amplifier");
        const Scene once = scene;
        addKitPiece(scene, "Amplifier");
        QCOMPARE(scene.meshes.size(), once.meshes.size());
        QCOMPARE(scene.clips.size(), size_t(1));
        QCOMPARE(scene.clips[0]->channels.size(), 2 * once.clips[0]->channels.size());
        VERIFY_CONTAINS(test::errorOf([&] { addKitPiece(scene, "Guitra"); }), "Guitar");
    }
};

BURIN_TEST(DioramaTest)
#include "diorama_test.moc"
