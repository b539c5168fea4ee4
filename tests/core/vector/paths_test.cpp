#include "core/export/vector/curves.h"
#include "core/export/vector/pen_order.h"
#include "tests/support/test.h"

#include <random>

using namespace burin;
using namespace burin::vectors;

class PathsTest : public QObject {
    Q_OBJECT

private slots:
    void aCircleTakesFewCurves() {
        std::vector<Station> stations;
        for (int step = 0; step <= 600; ++step) {
            const float angle = tau * float(step) / 600;
            stations.push_back({100.0F * vec2(std::cos(angle), std::sin(angle))});
        }
        const Path path = centreLineOf(stations, 0.2F);
        QVERIFY(path.curves.size() <= 5);
        vec2 from = path.start;
        for (const Curve& curve : path.curves) {
            const auto& [first, second, end] = curve.points;
            VERIFY_NEAR(glm::length((from + 3.0F * (first + second) + end) / 8.0F), 100, 0.2);
            from = end;
        }
    }

    void anEvenTaperIsOneWedge() {
        Ribbon ribbon;
        for (int step = 0; step <= 100; ++step) {
            ribbon.stations.push_back({{0, step}, {float(step) / 50, 0}});
        }
        const Path shape = shapeOf(ribbon, 0.2F, Caps::Flat);
        QCOMPARE(shape.curves.size(), size_t(3));
        QVERIFY(shape.curves[0].points[2] == vec2(2, 100));
        QVERIFY(shape.curves[1].points[2] == vec2(-2, 100));
    }

    void shuffledRulesAreDrawnToAndFro() {
        std::vector<PenStroke> strokes;
        strokes.reserve(200);
        for (int row = 0; row < 200; ++row) {
            strokes.push_back({{{0, row}}, {{500, row}}});
        }
        std::ranges::shuffle(strokes, std::mt19937(1));
        orderStrokes(strokes, vec2(0));
        QCOMPARE(strokes.size(), size_t(200));
        VERIFY_NEAR(travelBetween(strokes, vec2(0)), 199, 1e-3);
    }
};

BURIN_TEST(PathsTest)
#include "paths_test.moc"
