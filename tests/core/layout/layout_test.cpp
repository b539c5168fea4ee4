#include "core/base/file_io.h"
#include "tests/support/test.h"

#include <QDirIterator>
#include <QRegularExpression>

using namespace burin;

/// Checks the source tree itself.
class LayoutTest : public QObject {
    Q_OBJECT

    static QStringList filesIn(const QStringList& folders, const QStringList& patterns) {
        const QDir root(test::sourcePath(""));
        QStringList files;
        for (const QString& folder : folders) {
            for (QDirIterator entry(root.filePath(folder), patterns, QDir::Files, QDirIterator::Subdirectories);
                 entry.hasNext();) {
                files << root.relativeFilePath(entry.next());
            }
        }
        return files;
    }

    /// For each pair of folders with one parent, a file in or below the first that includes one of the second.
    static std::map<std::pair<QString, QString>, QString> includesBetweenSiblings() {
        static const QRegularExpression include("#include \"([^\"]+)\"");
        std::map<std::pair<QString, QString>, QString> examples;
        for (const QString& file : filesIn({"app", "core", "render", "ui"}, {"*.h", "*.cpp"})) {
            for (const QRegularExpressionMatch& match :
                 include.globalMatch(QString(readFile(test::sourcePath(file))))) {
                const QStringList from = file.split('/');
                const QStringList to = match.captured(1).split('/');
                const qsizetype depth = std::ranges::mismatch(from, to).in1 - from.begin() + 1;
                if (depth < std::min(from.size(), to.size())) {
                    examples[{from.first(depth).join('/'), to.first(depth).join('/')}] = file;
                }
            }
        }
        return examples;
    }

private slots:
    void noTwoFoldersIncludeEachOther() {
        const auto examples = includesBetweenSiblings();
        QVERIFY(examples.contains({"render/passes", "render/strokes"}));
        for (const auto& [folders, file] : examples) {
            const auto back = examples.find({folders.second, folders.first});
            QVERIFY2(back == examples.end(),
                     qPrintable(back == examples.end() ? QString() : file + " against " + back->second));
        }
    }

    void layersIncludeOnlyThoseBelow() {
        const QStringList layers{"core", "render", "ui", "app"};
        for (const auto& [folders, file] : includesBetweenSiblings()) {
            QVERIFY2(layers.indexOf(folders.first) >= layers.indexOf(folders.second), qPrintable(file));
        }
    }

    // Some drivers refuse any other byte, even in a comment.
    void shadersAreAscii() {
        const QStringList files = filesIn({"shaders", "resources/engines"}, {"*.glsl", "*.vert", "*.geom", "*.frag",
                                                                             "*.hlsl", "*.shader", "*.gdshader*"});
        QVERIFY(files.size() > 80);
        for (const QString& file : files) {
            QVERIFY2(std::ranges::all_of(readFile(test::sourcePath(file)), [](char byte) { return uchar(byte) < 128; }),
                     qPrintable(file));
        }
    }
};

BURIN_TEST(LayoutTest)
#include "layout_test.moc"
