#include "tests/render/engines/engine_tools.h"
#include "tests/render/engines/viewer_match.h"

namespace burin::test {

class NativeMatchTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_NATIVE_GODOT(); }

    void viewer_data() {
        addMatchColumns();
        addMatchRows(nativeEngines(), {"diorama", "sheets", "styles", "strokes", "knight", "glass_case", "huge_floor"});
    }

    void viewer() { compareViewerWithBurin(); }
};

BURIN_TEST(NativeMatchTest)

} // namespace burin::test

#include "native_match_test.moc"
