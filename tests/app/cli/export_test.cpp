#include "core/files/preset_file.h"
#include "tests/app/run_burin.h"

#include <QTemporaryDir>

namespace burin::test {

class ExportCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Outcome exportArm(const QString& words) const {
        return runBurin(("export sample:arm --set material.lines=classic " + words).split(' '), m_folder.path());
    }

private slots:
    void writesEachEnginesFolder() {
        const std::map<QString, QString> landmarks{
            {"threejs", "index.html"}, {"godot", "project.godot"}, {"unity", "Runtime/BurinOutlines.cs"}};
        for (const auto& [engine, file] : landmarks) {
            const Outcome outcome = exportArm(QString("--to %1 -o %1 --set material.style=strokes").arg(engine));
            QCOMPARE(outcome.exitCode, 0);
            VERIFY_CONTAINS(outcome.errors, "\"strokes\" of the material \"Skin\" does not export");
            QVERIFY(QFileInfo::exists(m_folder.filePath(engine + '/' + file)));
        }
    }

    void savesTheLookAsAPreset() {
        QCOMPARE(exportArm("--to preset -o Bold.burinlook --set outline.width=9").exitCode, 0);
        const Preset preset = readPresetFile(m_folder.filePath("Bold.burinlook"));
        QCOMPARE(preset.name, "Bold");
        QCOMPARE(preset.look.number("outline.width"), 9);
    }

    void refusesAMissingOrUnknownTarget() {
        QCOMPARE(exportArm("-o out").exitCode, 2);
        const Outcome outcome = exportArm("--to godo -o out");
        QCOMPARE(outcome.exitCode, 2);
        VERIFY_CONTAINS(outcome.errors, "godot");
        QVERIFY(!QFileInfo::exists(m_folder.filePath("out")));
    }
};

BURIN_TEST(ExportCommandTest)

} // namespace burin::test

#include "export_test.moc"
