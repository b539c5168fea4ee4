#include "core/base/file_io.h"
#include "core/files/material_file.h"
#include "core/files/preset_file.h"
#include "core/params/param_table.h"
#include "tests/core/files/fixtures.h"
#include "tests/support/test.h"

#include <QStringEncoder>

using namespace burin;

class HandEditedTest : public QObject {
    Q_OBJECT

    /// `body` starts on line 3.
    static QString fileOf(const QString& noun, const QString& body) {
        return test::withQuotes("{'format': 'burin-" + noun + "',\n'version': 1,\n" + body + "\n}\n");
    }

    static QString materialWith(const QString& parameters) {
        return fileOf("material", "'parameters': {\n" + parameters + "\n}");
    }

private slots:
    void everyEncodingReadsTheSame() {
        const QString text =
            fileOf("material", R"('name': 'Grün \u00e9\ud83d\udd8b', 'parameters': {'material.tone': 0.6})");
        const LibraryMaterial expected{"Grün é🖋", {}, Material().set("material.tone", 0.6)};
        using enum QStringConverter::Encoding;
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Latin1}) {
                for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                    const QByteArray bytes = QStringEncoder(encoding, flag)(QString(text).replace("\n", lineEnd));
                    QVERIFY(decodeMaterial(bytes, "a.burinmat") == expected);
                }
            }
        }
    }

    void otherCodePagesAreNotGuessedAt() {
        const QByteArray cyrillic = fileOf("material", "'name': '?'").toUtf8().replace('?', "\xC4\xF3\xE1");
        VERIFY_CONTAINS(test::errorOf([&] { decodeMaterial(cyrillic, "a"); }), "line 3: the text is in an encoding");
    }

    void valuesMayBeTypedAsOnTheCommandLine() {
        const QString text = materialWith("'material.tone': '0,25', 'material.lines': 'Classic'");
        const LibraryMaterial read = decodeMaterial(text.toUtf8(), "some/Old oak.burinmat");
        QCOMPARE(read.name, "Old oak");
        QVERIFY(read.material == Material().set("material.tone", 0.25).set("material.lines", QString("classic")));
        const QString look = fileOf("preset", "'look': {'ink.color': '#ff0000', 'paper.color': [0, 0.5, 1]}");
        QVERIFY(decodePreset(look.toUtf8(), {}).look ==
                ParamSet().set("ink.color", dvec3(1, 0, 0)).set("paper.color", dvec3(0, 0.5, 1)));
    }

    void mistakesGiveTheirLineAndRemedy_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("remedy");
        const auto row = [](const QString& text, int line, const char* remedy) {
            QTest::newRow(remedy) << text << line << test::withQuotes(remedy);
        };
        row(materialWith("'material.tone': 0.5\n'material.rim': 0"), 5, "expected a comma");
        row(materialWith("'material.tone': 0.5,"), 4, "a comma follows the last entry");
        row(materialWith("'material.tone': 0,5"), 4, "decimal point");
        row(materialWith("// dark\n"), 4, "no comments");
        row(materialWith("“material.tone”: 0.5"), 4, "straight double quotes");
        row(materialWith("'material.tone: 0.5"), 4, "closing quote");
        row(materialWith("'material.tone': NaN"), 4, "finite number");
        row(materialWith("'material.tone': 0,\n'material.tone': 1"), 5, "stands twice");
        row(materialWith("'material.tome': 0"), 4, "Did you mean 'material.tone'");
        row(materialWith("'spacing': 9"), 4, "Did you mean 'material.spacing'");
        row(materialWith("'outline.width': 0"), 4, "belongs to the look");
        row(materialWith("'material.lines': 'clasic'"), 4, "Did you mean 'classic'");
        row(materialWith("'material.tone': 1.5"), 4, "cannot be '1.5'. Give a number from 0 to 1");
        row(materialWith("'material.tone': true"), 4, "cannot be 'true'");
        row(materialWith("'material.tone': null"), 4, "wrong kind of value");
        row(fileOf("material", "'params': {}"), 3, "Did you mean 'parameters'");
        row(fileOf("material", R"('name': 'C:\pens')"), 3, "backslash");
        row(fileOf("material", "'name': " + QString(63, '[') + QString(63, ']')), 3, "Give text in quotes");
        row(fileOf("material", "'name': " + QString(64, '[') + QString(64, ']')), 3, "limit of 64 levels");
        row(fileOf("material", "'name': 'a'") + "}", 5, "expected the end of the file");
        row(fileOf("preset", "'materials': {'pen': {}}, 'fallback': 'pin'"), 3, "Did you mean 'pen'");
        row(fileOf("preset", "'fallbackKeeps': ['wobble']"), 3, "Did you mean 'material.wobble'");
        row(fileOf("preset", "'views': [{'name': 'a', 'fieldOfView': 200}]"), 3, "from 0.001 to 179.9");
        row(fileOf("preset", "'views': [{'nmae': 'a'}]"), 3, "Did you mean 'name'");
        row(fileOf("preset", "'look': {'ink.color': [0, 0,5, 1]}"), 3, "has 4 numbers");
    }

    void mistakesGiveTheirLineAndRemedy() {
        QFETCH(QString, text);
        QFETCH(const int, line);
        QFETCH(const QString, remedy);
        const QByteArray bytes = text.replace("\n", "\r\n").toUtf8();
        const QString message = test::errorOf(
            [&] { text.contains("preset") ? void(decodePreset(bytes, "a")) : void(decodeMaterial(bytes, "a")); });
        VERIFY_CONTAINS(QString(message), QString("a: line %1: ").arg(line));
        VERIFY_CONTAINS(QString(message), remedy);
    }

    void aPictureNamedByPathIsEmbedded() {
        const auto row = std::ranges::find_if(paramTable(), [](const Param& each) {
            return each.type == ParamType::Image && each.scope() == ParamScope::Material;
        });
        if (row == paramTable().end()) {
            QSKIP("No material parameter takes a picture.");
        }
        const QTemporaryDir folder;
        const auto read = [&](const QString& picture) {
            const QString text = materialWith("'" + row->key + "': '" + picture + "'");
            return decodeMaterial(text.toUtf8(), folder.filePath("a.burinmat"));
        };
        const ImageRef picture = test::smallPicture("pen.png");
        writeFile(folder.filePath("pen.png"), picture->encoded());
        const QByteArray embedded = encodeMaterial(read(R"(.\\pen.png)"));
        QCOMPARE(decodeMaterial(embedded, {}).material.image(row->key)->encoded(), picture->encoded());
        VERIFY_CONTAINS(test::errorOf([&] { read("gone.png"); }), "no such file");
        VERIFY_CONTAINS(test::errorOf([&] { read("//share.invalid/pen.png"); }), "network");
    }
};

BURIN_TEST(HandEditedTest)
#include "hand_edited_test.moc"
