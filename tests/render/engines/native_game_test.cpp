#include "tests/render/engines/game_checks.h"

namespace burin::test {

/// The game needs Godot's importer, which its web build lacks.
class NativeGameTest : public GameChecks {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(nativeEngines()); }

    void initTestCase() { REQUIRE_NATIVE_GODOT(); }
};

BURIN_TEST(NativeGameTest)

} // namespace burin::test

#include "native_game_test.moc"
