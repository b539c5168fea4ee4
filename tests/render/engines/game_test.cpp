#include "tests/render/engines/game_checks.h"

namespace burin::test {

class GameTest : public GameChecks {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows({"threejs"}); }

    void initTestCase() { REQUIRE_BROWSER(); }
};

BURIN_TEST(GameTest)

} // namespace burin::test

#include "game_test.moc"
