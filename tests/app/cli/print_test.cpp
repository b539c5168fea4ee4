#include "core/base/file_io.h"
#include "core/base/math.h"
#include "tests/app/run_burin.h"
#include "tests/support/picture.h"

#include <QFileInfo>
#include <QPainter>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QtEndian>

using namespace burin;
using namespace burin::test;

class PrintTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Outcome run(const QString& words) const { return runBurin(words.split(' '), m_folder.path()); }
    QByteArray bytesOf(const QString& name) const { return readFile(m_folder.filePath(name)); }

    static QString plate(const QString& more) {
        return "render plate.obj --unit mm --up y --material white --set material.shading=0 --orbit 0,0 " + more;
    }

    /// Between the middles of the outlines, in pixels.
    static dvec2 plateSizeIn(const QImage& picture) {
        const auto span = [&](QPoint start, QPoint step, int length) {
            const std::vector<InkRun> runs = inkRuns(picture, start, step, length);
            return runs.size() == 2 ? runs[1].middle - runs[0].middle : 0;
        };
        return {span({0, picture.height() / 2}, {1, 0}, picture.width()),
                span({picture.width() / 2, 0}, {0, 1}, picture.height())};
    }

    /// Of an archive without compression, in its order.
    static std::vector<std::pair<QByteArray, QByteArray>> entriesOf(QByteArray zip) {
        std::vector<std::pair<QByteArray, QByteArray>> entries;
        while (zip.startsWith("PK\3\4")) {
            const qsizetype size = qFromLittleEndian<quint32>(zip.constData() + 18);
            const qsizetype name = qFromLittleEndian<quint16>(zip.constData() + 26);
            entries.emplace_back(zip.mid(30, name), zip.mid(30 + name, size));
            zip = zip.mid(30 + name + size);
        }
        return entries;
    }

private slots:
    void initTestCase() {
        writeFile(m_folder.filePath("plate.obj"), "v 100 0 0\nv 140 0 0\nv 140 25 0\nv 100 25 0\nf 1 2 3 4\n");
    }

    void aPlotAndAPrintAreTrueToScale() {
        if (QStandardPaths::findExecutable("rsvg-convert").isEmpty()) {
            QSKIP("librsvg is not installed.");
        }
        for (const auto& [options, scale] : {std::pair("--scale 1:1 --plotter --page A4 --size 1080x1080", 1.0),
                                             {"--scale 2:1 --page A6 --margin 5 --size 300x200", 2.0}}) {
            QCOMPARE(run(plate("--ortho -o a.svg ") + options).errors, QString());
            QProcess reader;
            reader.start("rsvg-convert", {"-b", "white", "-d", "254", "-p", "254", m_folder.filePath("a.svg")});
            reader.waitForFinished(-1);
            const dvec2 size = plateSizeIn(QImage::fromData(reader.readAllStandardOutput())) / 10.0;
            VERIFY_NEAR(size.x, 40 * scale, 0.15);
            VERIFY_NEAR(size.y, 25 * scale, 0.15);
        }
    }

    void aPictureIsTrueToScaleAtItsResolution() {
        QCOMPARE(run(plate("--ortho --scale 1:2 --dpi 508 --size 600x400 -o a.png")).errors, QString());
        const dvec2 size = plateSizeIn(QImage::fromData(bytesOf("a.png")));
        VERIFY_NEAR(size.x, 400, 1);
        VERIFY_NEAR(size.y, 250, 1);
    }

    void aScaleThatCannotBeKeptIsRefused() {
        const Outcome tooLarge = run(plate("--ortho --scale 10:1 --page A4 -o b.pdf"));
        QCOMPARE(tooLarge.exitCode, 1);
        VERIFY_CONTAINS(tooLarge.errors, "b.pdf: at 10:1 the drawing is 400 x 250 mm");
        VERIFY_CONTAINS(tooLarge.errors, "It fits at 6:1");
        for (const auto& [options, remedy] : {std::pair("--scale 1:1", "Add --ortho"),
                                              {"--ortho --scale 1:1 --zoom 2", "Choose one"},
                                              {"--ortho --scale half", "as in 1:50"}}) {
            const Outcome outcome = run(plate("-o b.pdf ") + options);
            QCOMPARE(outcome.exitCode, 2);
            VERIFY_CONTAINS(outcome.errors, remedy);
        }
        QVERIFY(!QFileInfo::exists(m_folder.filePath("b.pdf")));
    }

    void theLayersComposeToThePicture() {
        const QString scene =
            "render sample:materials --size 480x270 --set material.fill=own --set paper.color=#f0e8d0 "
            "--set ink.color=#201040 --set outline.width=6 --set background.tone=0.9 ";
        QCOMPARE(run(scene + "-o a.ora").errors, QString());
        QCOMPARE(run(scene + "-o a.png").errors, QString());
        const auto entries = entriesOf(bytesOf("a.ora"));
        QCOMPARE(entries.at(0), std::pair(QByteArray("mimetype"), QByteArray("image/openraster")));
        const std::map files(entries.begin(), entries.end());
        QCOMPARE(files.at("mergedimage.png"), bytesOf("a.png"));
        QCOMPARE(QImage::fromData(files.at("Thumbnails/thumbnail.png")).size(), QSize(256, 144));

        QImage composed(480, 270, QImage::Format_ARGB32_Premultiplied);
        composed.fill(Qt::transparent);
        QStringList names;
        const QString stack = QString::fromUtf8(files.at("stack.xml"));
        for (const auto& layer : QRegularExpression("name=\"(.*?)\" src=\"(.*?)\"").globalMatch(stack)) {
            const QImage before = composed;
            QPainter painter(&composed);
            painter.setCompositionMode(QPainter::CompositionMode_DestinationOver);
            painter.drawImage(0, 0, QImage::fromData(files.at(layer.captured(2).toUtf8())));
            painter.end();
            QVERIFY(composed != before);
            names << layer.captured(1);
        }
        QCOMPARE(names, QStringList({"Outlines", "Hatching", "Flat colour", "Paper"}));
        VERIFY_NEAR(largestDifference(composed, QImage::fromData(bytesOf("a.png"))), 0, 3.0 / 255);
        QCOMPARE(run(scene + "--pass id -o a.ora").exitCode, 2);
    }
};

BURIN_TEST(PrintTest)
#include "print_test.moc"
