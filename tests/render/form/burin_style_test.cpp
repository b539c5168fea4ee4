#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

class BurinStyleTest : public QObject {
    Q_OBJECT

    static QImage swatch(double tone, double zoom = 1) {
        const Scene scene =
            with(sceneOf(planeMesh()), {"material.style=burin", "material.shading=0", "material.wobble=0",
                                        "material.spacing=21", QString("material.tone=%1").arg(tone)});
        return draw(scene, fromFront(zoom));
    }

    /// The size of each patch of ink, or of paper, that does not touch the picture's edge.
    static std::vector<QSize> islandsOf(const QImage& picture, bool ofInk) {
        std::vector<bool> seen(size_t(picture.width()) * picture.height());
        std::vector<QSize> islands;
        for (int start = 0; start < int(seen.size()); ++start) {
            QRect box;
            for (std::vector<QPoint> open{{start % picture.width(), start / picture.width()}}; !open.empty();) {
                const QPoint at = open.back();
                open.pop_back();
                if (picture.rect().contains(at) && !seen[at.y() * picture.width() + at.x()] &&
                    (inkAt(picture, at.x(), at.y()) > 0.5) == ofInk) {
                    seen[at.y() * picture.width() + at.x()] = true;
                    box |= QRect(at, at);
                    open.insert(open.end(),
                                {at + QPoint(1, 0), at - QPoint(1, 0), at + QPoint(0, 1), at - QPoint(0, 1)});
                }
            }
            if (!box.isNull() && picture.rect().contains(box, true)) {
                islands.push_back(box.size());
            }
        }
        return islands;
    }

    static double elongation(const std::vector<QSize>& islands) {
        const QSize sum = std::accumulate(islands.begin(), islands.end(), QSize(0, 0));
        return double(sum.width()) / sum.height();
    }

private slots:
    void lightsAreDotsThenFlicks() {
        const std::vector<QSize> dots = islandsOf(swatch(0.97), true);
        const std::vector<QSize> flicks = islandsOf(swatch(0.88), true);
        QVERIFY(dots.size() > 50 && flicks.size() > 50);
        QVERIFY(elongation(dots) < 3.5);
        QVERIFY(elongation(flicks) > 1.8 * elongation(dots));
    }

    void halfTonesAreOneSetOfLines() {
        const QImage picture = swatch(0.62);
        QVERIFY(islandsOf(picture, true).empty() && islandsOf(picture, false).empty());
        VERIFY_NEAR(lineAngle(picture), 0, 0.5);
    }

    void darksAreLozengesWithADotInEach() {
        int dottedZooms = 0;
        for (const double zoom : {1.0, 1.15, 1.32, 1.52, 1.74}) {
            const QImage picture = swatch(0.3, zoom);
            const size_t lozenges = islandsOf(picture, false).size();
            QVERIFY(lozenges > 50);
            dottedZooms += double(islandsOf(picture, true).size()) > 0.9 * double(lozenges) ? 1 : 0;
        }
        // Dots give way while new lines taper in.
        QVERIFY(dottedZooms >= 3);
    }
};

BURIN_TEST(BurinStyleTest)
#include "burin_style_test.moc"
