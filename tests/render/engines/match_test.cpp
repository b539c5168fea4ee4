#include "tests/render/engines/engine_tools.h"
#include "tests/render/engines/viewer_match.h"

namespace burin::test {

class EngineMatchTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_BROWSER(); }

    void viewer_data() {
        addMatchColumns();
        for (const QString engine : {"threejs", "godot"}) {
            addMatchRows({engine}, quickScenesOf(engine));
        }
    }

    void viewer() { compareViewerWithBurin(); }
};

BURIN_TEST(EngineMatchTest)

} // namespace burin::test

#include "match_test.moc"
