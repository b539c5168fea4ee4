#include "core/base/file_io.h"
#include "core/files/data_folder.h"
#include "core/library/material_library.h"
#include "core/library/presets.h"
#include "tests/support/test.h"

using namespace burin;

class LibraryTest : public QObject {
    Q_OBJECT

    Warnings m_warnings;

    MaterialLibrary load() { return MaterialLibrary::load(m_warnings); }

    static LibraryMaterial toned(const QString& name, double tone) {
        return {name, "For a test.", Material().set("material.tone", tone)};
    }

private slots:
    void init() {
        m_warnings.clear();
        QDir(dataFolder({})).removeRecursively();
    }

    void everyBuiltInFileReads() {
        QCOMPARE(qsizetype(load().entries().size()), qsizetype(QDir(":/resources/materials", "*.burinmat").count()));
        QCOMPARE(qsizetype(PresetLibrary::load(m_warnings).entries().size()),
                 qsizetype(QDir(":/resources/presets", "*.burinlook").count()));
        QCOMPARE(m_warnings, Warnings());
    }

    void builtInEntriesCannotBeChanged() {
        MaterialLibrary library = load();
        const LibraryMaterial gray = library.require("gray");
        QVERIFY(gray.builtIn);
        VERIFY_CONTAINS(test::errorOf([&] { library.save(toned("Gray", 0)); }), "built in");
        VERIFY_CONTAINS(test::errorOf([&] { library.remove("gray"); }), "built in");
        VERIFY_CONTAINS(test::errorOf([&] { library.rename("gray", "Mine"); }), "built in");
        const LibraryMaterial copy = loadMaterial(library.duplicate("gray"));
        QVERIFY(!copy.builtIn && copy.material == gray.material);
    }

    void changesLastAcrossLoads() {
        MaterialLibrary library = load();
        library.save(toned("Quill", 0.1));
        library.save(toned("quill", 0.2));
        QCOMPARE(library.duplicate("QUILL"), "quill 2");
        VERIFY_CONTAINS(test::errorOf([&] { library.rename("quill 2", "Quill"); }), "already");
        VERIFY_CONTAINS(test::errorOf([&] { library.rename("quill 2", " "); }), "needs a name");
        library.rename("quill 2", "Reed");
        library.rename("reed", "REED");
        library.remove(library.require("quill").name);
        QVERIFY(load().entries() == library.entries());
        QVERIFY(library.entries().back() == toned("REED", 0.2));
        QCOMPARE(QDir(library.personalFolder()).entryList(QDir::Files), QStringList{"reed.burinmat"});
        QVERIFY_THROWS_EXCEPTION(UsageError, library.require("reeed"));
        VERIFY_CONTAINS(test::errorOf([] { loadMaterial("reeed"); }), "Did you mean \"REED\"");
    }

    void exportAndImportNeverReplace() {
        const QTemporaryDir folder;
        MaterialLibrary library = load();
        library.save(toned("Quill", 0.1));
        library.exportFile("Quill", folder.filePath("q.burinmat"));
        library.save(toned("Quill", 0.9));
        QCOMPARE(library.importFile(folder.filePath("q.burinmat")), "Quill 2");
        QVERIFY(loadMaterial("Quill") == toned("Quill", 0.9));
        QVERIFY(loadMaterial("Quill 2") == toned("Quill 2", 0.1));
        QVERIFY(loadMaterial(folder.filePath("q.burinmat")) == toned("Quill", 0.1));
        VERIFY_CONTAINS(test::errorOf([] { loadMaterial("gone.burinmat"); }), "no such file");
    }

    void anyNameStaysTextInsideTheFolder() {
        const QStringList names{"../../up", "/abs/olute", "a\\b", "a/b",  "..", "CON",
                                ".hidden",  "%1 \"<b>\"", "木目", "a\nb", "🖋", QString(400, QChar(0x6728))};
        MaterialLibrary library = load();
        for (const QString& name : names) {
            library.save(toned(name, 0.5));
        }
        for (const QString& name : names) {
            QCOMPARE(loadMaterial(name).name, name);
        }
        const QDir folder(library.personalFolder());
        QCOMPARE(folder.entryList(QDir::Files).size(), names.size());
        QVERIFY(!folder.exists("con.burinmat"));
        QCOMPARE(QDir(dataFolder({})).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), QStringList{"materials"});
    }

    void aBrokenFileHidesNothingAndSurvives() {
        MaterialLibrary library = load();
        library.save(toned("Quill", 0.1));
        const QDir folder(library.personalFolder());
        writeFile(folder.filePath("broken.burinmat"), "{\n\"format\" 1");
        QFile::copy(folder.filePath("quill.burinmat"), folder.filePath("spare.BURINMAT"));
        library = load();
        QCOMPARE(m_warnings.size(), 2);
        VERIFY_CONTAINS(m_warnings[0], "broken.burinmat: line 2");
        QVERIFY(library.find("Quill") != nullptr && library.find("spare") != nullptr);
        VERIFY_CONTAINS(test::errorOf([&] { library.require("broken"); }), "line 2");
        library.save(toned("broken", 0.3));
        QCOMPARE(readFile(folder.filePath("broken.burinmat")), "{\n\"format\" 1");
    }

    void presetsHaveALibraryToo() {
        Preset preset{.name = "My look"};
        preset.look.set("outline.width", 9.0);
        PresetLibrary::load(m_warnings).save(preset);
        QCOMPARE(loadPreset("my look").look.number("outline.width"), 9.0);
    }
};

BURIN_TEST(LibraryTest)
#include "library_test.moc"
