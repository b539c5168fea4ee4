#include "core/pipeline/open_input.h"
#include "tests/support/line_score.h"
#include "tests/support/test.h"

using namespace burin;

class LineQualityTest : public QObject {
    Q_OBJECT

    static void addRows(const QString& folder, double follows, double broken) {
        for (const QFileInfo& file : QDir(test::sharedPath(folder)).entryInfoList(QDir::Files)) {
            // The first is the list of credits, and the second a file too old to import.
            if (file.suffix() != "tsv" && !file.fileName().contains("6100")) {
                QTest::newRow(qPrintable(file.fileName())) << file.filePath() << follows << broken;
            }
        }
    }

private slots:
    void linesFollowTheDirections_data() {
        QTest::addColumn<QString>("input");
        QTest::addColumn<double>("follows");
        QTest::addColumn<double>("broken");
        QTest::newRow("arm") << "sample:arm" << 0.995 << 0.001;
        if (test::hasShared()) {
            addRows("fields", 0.995, 0.001);
            addRows("models", 0.9595, 0.018);
        }
    }

    void linesFollowTheDirections() {
        QFETCH(QString, input);
        QFETCH(double, follows);
        QFETCH(double, broken);
        Warnings warnings;
        test::LineScore score;
        for (const auto& [id, asset] : openInput(input, {}, {}, warnings).meshes) {
            score.add(*asset.mesh, asset.directions, solveLines(*asset.mesh, asset.directions, false));
        }
        qInfo("follows %.1f%%, broken %.2f%%", 100 * score.follows(), 100 * score.broken());
        QVERIFY2(score.follows() >= follows, qPrintable(QString::number(score.follows())));
        QVERIFY2(score.broken() <= broken, qPrintable(QString::number(score.broken())));
    }
};

BURIN_TEST(LineQualityTest)
#include "line_quality_test.moc"
