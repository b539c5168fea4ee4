#include "core/export/engines/export_engine.h"
#include "core/pipeline/open_input.h"
#include "tests/render/engines/engine_tools.h"

namespace burin::test {

class WebPresentationTest : public QObject {
    Q_OBJECT

private slots:
    void followsKeysAndPointer() {
        REQUIRE_BROWSER();
        Warnings warnings;
        Scene scene = openInput("sample:arm", {}, {}, warnings);
        const Camera overview = scene.views[0].camera;
        const auto aside = [&](double shift) {
            Camera camera = overview;
            camera.target += overview.axes()[0] * shift;
            camera.zoom = 3;
            return camera;
        };
        scene.views = {{"Overview", overview},
                       {"<b>Left</b> & \"more\"", aside(-0.2), true, 10, 5},
                       {"Unlisted", overview, false},
                       {"Right", aside(0.2)}};
        const QTemporaryDir folder;
        exportToEngine(scene, Engine::ThreeJs, folder.path(), {}, warnings);
        const QString failure = failureOfScript("present.mjs", {folder.path()});
        QVERIFY2(failure.isEmpty(), qPrintable(failure));
    }
};

BURIN_TEST(WebPresentationTest)

} // namespace burin::test

#include "presentation_test.moc"
