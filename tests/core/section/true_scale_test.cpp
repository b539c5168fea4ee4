#include "core/export/print/true_scale.h"
#include "core/section/section_plane.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class TrueScaleTest : public QObject {
    Q_OBJECT

    static ScaledSheet onPage(const Scene& scene, const QString& page, const QString& scale) {
        const ScaledSheet asked{{.yaw = 0, .pitch = 0}, {1920, 1080}, {.plotter = true, .page = parsePageSize(page)}};
        return atTrueScale(scene, {Moment()}, asked, parseScale(scale));
    }

private slots:
    void scalesAreReadAsPeopleWriteThem() {
        QCOMPARE(parseScale("1:50"), 0.02);
        QCOMPARE(parseScale(" 1 : 2,5 "), 0.4);
        QCOMPARE(parseScale("4:1"), 4.0);
        for (const char* text : {"", "50", "1:0", "0:1", "1:-2", "1:2:3", "1:x", "1:1e30"}) {
            VERIFY_CONTAINS(errorOf([&] { parseScale(text); }), "is not a scale");
        }
    }

    void thePageTurnsToHoldTheDrawingUnlessItIsToldHowToLie() {
        const Scene tower = sceneOf(boxMesh({0.5F, 1.25F, 0.5F}));
        QCOMPARE(onPage(tower, "A4", "1:20").print.page.value_or(PageSize()).millimetres, dvec2(297, 210));
        QCOMPARE(onPage(tower, "A4", "1:10").print.page.value_or(PageSize{}).millimetres, dvec2(210, 297));
        VERIFY_CONTAINS(
            errorOf([&] { onPage(tower, "A4-landscape", "1:10"); }),
            "at 1:10 the drawing is 100 x 250 mm, but the page has room for 277 x 190 mm. It fits at 1:14,");
        QCOMPARE(errorOf([&] { onPage(tower, "A4-landscape", "1:14"); }), QString());
        VERIFY_CONTAINS(errorOf([&] { onPage(sceneOf(boxMesh(vec3(0.02F))), "A4", "10:1"); }), "It fits at 4:1,");
    }

    void whatIsCutAwayNeedsNoRoom() {
        Scene tower = sceneOf(boxMesh({0.5F, 1.25F, 0.5F}));
        placeSection(tower.look, {dvec3(0), {0, 1, 0}});
        VERIFY_NEAR(onPage(tower, "A4-landscape", "1:10").camera.target.y, -0.625, 1e-6);
    }
};

BURIN_TEST(TrueScaleTest)
#include "true_scale_test.moc"
