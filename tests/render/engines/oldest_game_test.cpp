#include "tests/render/engines/game_checks.h"

namespace burin::test {

/// A game that was written for an earlier export keeps its three.js.
class OldestGameTest : public GameChecks {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows({"threejs"}); }

    void initTestCase() {
        REQUIRE_BROWSER();
        qputenv("BURIN_THREE", "three-oldest");
    }

    void cleanupTestCase() { qunsetenv("BURIN_THREE"); }
};

BURIN_TEST(OldestGameTest)

} // namespace burin::test

#include "oldest_game_test.moc"
