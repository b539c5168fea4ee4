#include "core/base/file_io.h"
#include "core/strokes/stroke_canvas.h"
#include "core/strokes/tone_strip.h"
#include "tests/support/picture.h"
#include "tests/support/test.h"

#include <QPainter>

using namespace burin;
using namespace burin::test;

class TonalArtMapTest : public QObject {
    Q_OBJECT

    static const TonalArtMap& mapOf(const QString& marks) {
        static std::map<QString, TonalArtMap> maps;
        if (!maps.contains(marks)) {
            maps[marks] = generateTonalArtMap({.tip = {"pen"}, .marks = marks, .texelsPerWidth = 2});
        }
        return maps[marks];
    }

    static void addMarks() {
        QTest::addColumn<QString>("marks");
        for (const char* marks : {"strokes", "cross", "ellipses"}) {
            QTest::newRow(marks) << QString(marks);
        }
    }

    /// The mean step from one row to the next, wrapping.
    static double stepAfterRow(const QImage& tile, int row) {
        double sum = 0;
        for (int x = 0; x < tile.width(); ++x) {
            sum += std::abs(tile.constScanLine(row)[x] - tile.constScanLine((row + 1) % tile.height())[x]);
        }
        return sum / tile.width();
    }

    static QImage barOn(QColor paper, QColor ink, QSize size = {200, 40}) {
        QImage picture(size, QImage::Format_ARGB32);
        picture.fill(paper);
        QPainter painter(&picture);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawEllipse(picture.rect().adjusted(10, 10, -10, -10));
        return picture;
    }

private slots:
    void darkerTonesHoldAllLighterStrokes_data() { addMarks(); }
    void darkerTonesHoldAllLighterStrokes() {
        QFETCH(const QString, marks);
        for (const std::vector<QImage>& tones : mapOf(marks).levels) {
            for (size_t tone = 1; tone < tones.size(); ++tone) {
                const uchar* lighter = tones[tone - 1].constBits();
                QVERIFY(std::equal(lighter, lighter + tones[tone].sizeInBytes(), tones[tone].constBits(),
                                   std::greater_equal<>()));
                QVERIFY(inkOf(tones[tone]) > inkOf(tones[tone - 1]) + 0.03);
                VERIFY_NEAR(inkOf(tones[tone]), inkOf(mapOf(marks).levels.back()[tone]), 0.04);
            }
        }
    }

    void finerLevelsHoldAllCoarserStrokes_data() { addMarks(); }
    void finerLevelsHoldAllCoarserStrokes() {
        QFETCH(const QString, marks);
        const TonalArtMap& map = mapOf(marks);
        for (size_t level = 1; level < map.levels.size(); ++level) {
            const QImage& coarse = map.levels[level - 1][1];
            const QImage& fine = map.levels[level][1];
            QCOMPARE(fine.size(), coarse.size() * 2);
            int inked = 0;
            int held = 0;
            for (int y = 0; y < coarse.height(); ++y) {
                for (int x = 0; x < coarse.width(); ++x) {
                    const uchar* above = fine.constScanLine(2 * y) + qsizetype(2) * x;
                    const uchar* below = fine.constScanLine(2 * y + 1) + qsizetype(2) * x;
                    const bool onStroke = coarse.constScanLine(y)[x] < 64;
                    inked += onStroke ? 1 : 0;
                    held += onStroke && std::min({above[0], above[1], below[0], below[1]}) < 128 ? 1 : 0;
                }
            }
            QVERIFY(inked > 100);
            VERIFY_NEAR(double(held) / inked, 1, 0.03);
        }
    }

    void strokesAreEquallyWideOnAllLevels() {
        for (const std::vector<QImage>& tones : mapOf("strokes").levels) {
            std::vector<double> widths;
            for (int x = 0; x < tones[0].width(); x += 3) {
                for (const InkRun& run : inkRuns(tones[0], {x, 0}, {0, 1}, tones[0].height())) {
                    widths.push_back(run.width);
                }
            }
            std::ranges::sort(widths);
            VERIFY_NEAR(widths[widths.size() * 3 / 4], 2, 0.3);
        }
    }

    void tilesAreSeamless_data() { addMarks(); }
    void tilesAreSeamless() {
        QFETCH(const QString, marks);
        const QImage& tile = mapOf(marks).levels.back()[4];
        for (const QImage& turned : {tile, tile.transformed(QTransform().rotate(90))}) {
            double inside = 0;
            for (int row = 0; row < 100; ++row) {
                inside += stepAfterRow(turned, 7 * row) / 100;
            }
            VERIFY_NEAR(stepAfterRow(turned, turned.height() - 1) / inside, 1, 0.3);
        }
    }

    void aStrokeOverTheEdgeComesBackWhole() {
        const Tip tip = makeTip({"pen"});
        StrokeCanvas inside(32, 4, tip);
        StrokeCanvas across(32, 4, tip);
        inside.draw({.middle = {0.5, 0.5}, .angle = 0.5F, .length = 0.6F});
        across.draw({.middle = {0, 0}, .angle = 0.5F, .length = 0.6F});
        VERIFY_NEAR(largestDifference(inside.picture().copy(0, 0, 64, 64), across.picture().copy(64, 64, 64, 64)), 0,
                    0.02);
        VERIFY_NEAR(across.meanInk() / inside.meanInk(), 1, 0.01);
    }

    void aSavedMapLoadsAgain() {
        const QTemporaryDir folder;
        saveToneStrip({}, folder.filePath("tones.png"));
        const QImage strip = loadImage(folder.filePath("tones.png"))->pixels();
        const TonalArtMap loaded = tonalArtMapOf(strip, 0, strip.height());
        const TonalArtMap made = generateTonalArtMap(tamRecipeOf({}, 2));
        QCOMPARE(loaded.levels[0].size(), made.levels.back().size());
        VERIFY_NEAR(largestDifference(loaded.levels[0][3], made.levels.back()[3]), 0, 0.005);
    }

    void ownTonesComeInAnyFormatSizeAndOrder() {
        const QTemporaryDir folder;
        QStringList paths;
        for (const auto& [gray, format] : {std::pair(60, QImage::Format_Grayscale16),
                                           {220, QImage::Format_Indexed8},
                                           {20, QImage::Format_RGBA64},
                                           {140, QImage::Format_Grayscale8}}) {
            QImage tile(gray + 3, 37, QImage::Format_RGB32);
            tile.fill(qRgb(gray, gray, gray));
            paths << folder.filePath(QString("%1.png").arg(gray));
            QVERIFY(tile.convertToFormat(format).save(paths.last()));
        }
        const QImage strip = loadToneImages(paths)->pixels();
        for (const QImage& laid : {strip, strip.transformed(QTransform().rotate(-90))}) {
            const std::vector<QImage> tones = tonalArtMapOf(laid, 0, 32).levels[0];
            QCOMPARE(tones.size(), size_t(4));
            VERIFY_NEAR(inkOf(tones[0]), 1 - 220 / 255.0, 0.01);
            VERIFY_NEAR(inkOf(tones[2]), 1 - 60 / 255.0, 0.01);
        }
        writeFile(folder.filePath("notes.png"), QByteArray("no picture"));
        VERIFY_CONTAINS(errorOf([&] { loadToneImages(paths << folder.filePath("notes.png")); }),
                        "notes.png: this is not a picture");
    }

    void anOwnStrokeIsFoundHoweverItWasSaved() {
        for (const QImage& picture :
             {barOn(Qt::white, Qt::black), barOn(QColor(228, 228, 228), Qt::black), barOn(Qt::black, Qt::white),
              barOn(Qt::transparent, Qt::white), barOn(Qt::transparent, Qt::black, {60, 3000})}) {
            const Tip tip = makeTip({"pencil", makeImage("own", picture)});
            VERIFY_NEAR(tip.ink, pi / 4, 0.06);
            QCOMPARE(tip.marks.pixelColor(tip.marks.rect().center()), QColor(Qt::black));
        }
        const Tip red = makeTip({"pencil", makeImage("red", barOn(Qt::white, Qt::red))});
        QCOMPARE(red.marks.pixelColor(red.marks.rect().center()), QColor(Qt::red));
    }
};

BURIN_TEST(TonalArtMapTest)
#include "tonal_art_map_test.moc"
