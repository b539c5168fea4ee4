#include "core/editing/copying.h"
#include "core/editing/hierarchy.h"
#include "core/editing/pieces.h"
#include "core/export/mesh/export_mesh.h"
#include "core/files/scene_codec.h"
#include "core/import/import_model.h"
#include "core/scene/performance.h"
#include "tests/support/characters.h"
#include "tests/support/same_scene.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace burin;
using test::leanOf;

class PerformanceTest : public QObject {
    Q_OBJECT

    Scene m_scene;
    Id m_slow = noId;
    Id m_quick = noId;
    Warnings m_warnings;

    void turnByHand(Id character, double degrees) {
        m_scene.nodes.at(test::nodeNamed(m_scene, "upper", character)).turn =
            glm::angleAxis(glm::radians(degrees), dvec3(0, 0, 1));
    }

private slots:
    void init() {
        m_scene = {};
        m_slow = addModel(m_scene, test::bendingCharacter(2, 3), "Slow");
        m_quick = addModel(m_scene, test::bendingCharacter(2, 1), "Quick");
    }

    void eachLoopsInItsOwnClipTimeAndSpeed() {
        m_scene.nodes.at(m_quick).performance = Performance{"Bend", 0.5, 2};
        VERIFY_NEAR(leanOf(m_scene, {}, m_quick), 45, 1e-3);
        VERIFY_NEAR(leanOf(m_scene, {"", 0.375}, m_quick), 22.5, 1e-3);
        VERIFY_NEAR(leanOf(m_scene, {"", 1}, m_slow), 0, 1e-3);
        VERIFY_NEAR(leanOf(m_scene, {"Bow", 4}, m_slow), 30, 1e-3);
        QCOMPARE(playingSeconds(m_scene, {}), 0.5);
        QCOMPARE(momentAfter(m_scene, {"Bow", 2}, 2).seconds, 4.0);

        m_scene.nodes.at(m_quick).performance = Performance{"Bend", 0.25, -1};
        VERIFY_NEAR(leanOf(m_scene, {"", 0.5}, m_quick), 67.5, 1e-3);
        m_scene.nodes.at(m_quick).performance = Performance{"Bend", 1, 0};
        VERIFY_NEAR(leanOf(m_scene, {"Bow", 0.7}, m_quick), 90, 1e-3);
        QCOMPARE(momentAfter(m_scene, {"Bow", 2}, 2).seconds, 1.0);
        m_scene.nodes.at(m_quick).performance = Performance();
        VERIFY_NEAR(leanOf(m_scene, {"Bow", 0.7}, m_quick), 0, 1e-3);
    }

    void aModelWithoutAGroupIsOneCharacter() {
        const Scene model = test::bendingCharacter();
        for (const auto& [id, node] : model.nodes) {
            QCOMPARE(characterOf(model, id).size(), size_t(2));
        }
        QVERIFY(characterOf(m_scene, test::nodeNamed(m_scene, "upper", m_quick)) == std::vector{m_quick});
    }

    void aPoseOutlastsSavingCopyingAndRegrouping() {
        m_scene.nodes.at(m_quick).performance = Performance{"Bend", 0.5, 0};
        turnByHand(m_quick, 10);
        m_scene.moment = {"Bend", 1};
        const Scene reopened = decodeScene(encodeScene(m_scene, SceneEncoding::File), {}, {}, m_warnings);
        QVERIFY(test::isSameScene(reopened, m_scene));

        Scene other;
        const std::vector<Id> pasted = pasteScene(other, extractNodes(m_scene, {m_slow, m_quick}));
        VERIFY_NEAR(leanOf(other, {}, pasted.at(0)) + leanOf(other, {}, pasted.at(1)), 30 + 55, 1e-3);

        const Id upper = test::nodeNamed(m_scene, "upper", m_quick);
        reparentNodes(m_scene, {upper}, noId);
        VERIFY_NEAR(leanOf(m_scene, {}, upper), 55, 1e-3);
    }

    void aBakeHoldsThePoseAndPlaysThePerformances() {
        m_scene.nodes.at(m_quick).performance = Performance{"Bend", 0.5, 0.25};
        turnByHand(m_quick, 10);
        m_scene.moment = {"Bow", 1};
        const QTemporaryDir folder;
        exportMesh(m_scene, folder.filePath("posed.glb"), Axes::Gltf, {}, m_warnings);
        const Scene baked = importModel(folder.filePath("posed.glb"), {}, m_warnings);
        const Id quick = test::nodeNamed(baked, "Quick");
        VERIFY_NEAR(leanOf(baked, {}, quick), 77.5, 0.01);
        VERIFY_NEAR(leanOf(baked, {}, test::nodeNamed(baked, "Slow")), 30, 0.01);
        VERIFY_NEAR(leanOf(baked, {baked.clips.front()->name, 0.5}, quick), 88.75, 0.01);
    }

    void wildNumbersAreRefused() {
        m_scene.nodes.at(m_quick).performance = Performance{"Bend", 0, 7.25};
        const QByteArray text = encodeScene(m_scene, SceneEncoding::File).replace("7.25", "1e300");
        VERIFY_CONTAINS(test::errorOf([&] { decodeScene(text, "wild.burin", {}, m_warnings); }), "performance");
    }
};

BURIN_TEST(PerformanceTest)
#include "performance_test.moc"
