#include "tests/app/run_burin.h"

#include <QRegularExpression>

using namespace burin::test;

/// Holds public models, drawn as they open, to the figures in docs/measurements.md.
class FormTest : public QObject {
    Q_OBJECT

private slots:
    void darknessFollowsTheHollows_data() {
        QTest::addColumn<double>("form");
        QTest::newRow("lion_statue.obj") << 0.68;
        QTest::newRow("boot_scan.obj") << 0.66;
        QTest::newRow("goat_head.obj") << 0.41;
        QTest::newRow("koala.obj") << 0.66;
        QTest::newRow("lee_perry_smith_head.glb") << 0.61;
    }

    void darknessFollowsTheHollows() {
        REQUIRE_SHARED();
        QFETCH(const double, form);
        QProcess scorer;
        scorer.setProcessChannelMode(QProcess::MergedChannels);
        scorer.start("/usr/bin/python3", {sharedPath("tools/form_quality.py"), programPath(),
                                          sharedPath(QString("models/") + QTest::currentDataTag())});
        const bool ran = scorer.waitForFinished(-1);
        const QString report = QString::fromUtf8(scorer.readAll()).trimmed();
        if (!ran || report.contains("ModuleNotFoundError")) {
            QSKIP("Python with SciPy and Pillow is not installed.");
        }
        qInfo("%s", qPrintable(report));
        const QRegularExpressionMatch match = QRegularExpression("form ([0-9.]+)").match(report);
        // The figures are rounded.
        QVERIFY2(match.captured(1).toDouble() > form - 0.015, qPrintable(report));
    }
};

BURIN_TEST(FormTest)
#include "form_test.moc"
