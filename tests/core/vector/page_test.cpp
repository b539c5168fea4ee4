#include "core/export/vector/page.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::vectors;

class PageTest : public QObject {
    Q_OBJECT

private slots:
    void readsPageSizes() {
        QVERIFY((parsePageSize("A4") == PageSize{{210, 297}, true}));
        QVERIFY((parsePageSize(" a3-Landscape ") == PageSize{{420, 297}, false}));
        QVERIFY((parsePageSize("A5-portrait") == PageSize{{148, 210}, false}));
        QVERIFY((parsePageSize("300x200") == PageSize{{300, 200}, false}));
        QVERIFY((parsePageSize("29,5 × 20 cm") == PageSize{{295, 200}, false}));
        VERIFY_NEAR(parsePageSize("11x8.5in").millimetres.y, 215.9, 1e-9);
    }

    void refusesOtherPageSizes() {
        for (const char* text : {"", "A9", "A4-sideways", "0x0", "300", "-300x200", "9999x200", "1.2.3x100", "%1"}) {
            VERIFY_CONTAINS(test::errorOf([&] { parsePageSize(text); }), '"' + QString(text) + "\" is not a page size");
        }
    }

    void aPrintIsThePictureAtItsDpi() {
        const Placement placement = placementOf({.dpi = 254}, {1920, 1080}, {3840, 2160});
        VERIFY_NEAR(placement.pageSize.x, 192, 1e-9);
        VERIFY_NEAR(placement.scale, 0.05, 1e-9);
    }

    void aPlotIsCentredWithinTheMargins() {
        const Placement turned = placementOf({.plotter = true}, {200, 100}, {200, 100});
        QVERIFY(turned.pageSize == dvec2(297, 210));
        VERIFY_NEAR(turned.corner.x, 10, 1e-9);
        VERIFY_NEAR(turned.corner.y, (210 - 277 / 2.0) / 2, 1e-9);
        QVERIFY(placementOf({.page = parsePageSize("A4-portrait")}, {2, 1}, {2, 1}).pageSize == dvec2(210, 297));
    }

    void refusesOptionsThatCannotBeMet() {
        const auto errorFor = [](const VectorOptions& options) {
            return test::errorOf([&] { placementOf(options, dvec2(100), dvec2(100)); });
        };
        VERIFY_CONTAINS(errorFor({.plotter = true, .penWidth = 0}), "pen's width");
        VERIFY_CONTAINS(errorFor({.plotter = true, .penWidth = std::nan("")}), "pen's width");
        VERIFY_CONTAINS(errorFor({.plotter = true, .margin = 105}), "margin of 105 mm");
        VERIFY_CONTAINS(errorFor({.dpi = 0}), "DPI");
    }
};

BURIN_TEST(PageTest)
#include "page_test.moc"
