#include "tests/render/engines/engine_tools.h"
#include "tests/render/engines/viewer_match.h"

namespace burin::test {

class SlowMatchTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        REQUIRE_BROWSER();
        if (!qEnvironmentVariableIsSet("BURIN_SLOW_TESTS")) {
            QSKIP("Set BURIN_SLOW_TESTS to compare the other scenes too.");
        }
    }

    void viewer_data() {
        addMatchColumns();
        for (const QString engine : {"threejs", "godot"}) {
            QStringList scenes = matchedScenes();
            scenes.removeIf([&](const QString& scene) { return quickScenesOf(engine).contains(scene); });
            addMatchRows({engine}, scenes);
        }
    }

    void viewer() { compareViewerWithBurin(); }
};

BURIN_TEST(SlowMatchTest)

} // namespace burin::test

#include "slow_match_test.moc"
