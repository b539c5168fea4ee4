#include "core/base/file_io.h"
#include "core/params/param_table.h"
#include "core/strokes/techniques.h"
#include "render/gl/stage_source.h"
#include "tests/support/test.h"

#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace burin;

/// Has Khronos's reference compiler check every shader: plain, and with each of its switches on.
class ShaderCheckTest : public QObject {
    Q_OBJECT

    static QString fragmentOf(const Material& material) {
        if (hasScatteredMarks(material)) {
            return "strokes/mark.vert";
        }
        return hasTexturedStrokes(material) ? "strokes/textured.frag" : "surface/ink.frag";
    }

    static QStringList stylesOf(const QString& path) {
        QStringList styles;
        for (const QString& style : requireParam("material.style").choices) {
            if (fragmentOf(Material().set("material.style", style)) == path) {
                styles << "styles/" + style + ".glsl";
            }
        }
        return styles.isEmpty() ? QStringList{"styles/contour.glsl"} : styles;
    }

    static QStringList switchesOf(const QString& text) {
        static const QRegularExpression condition(R"(#(?:ifdef |ifndef |(?:el)?if !?defined\()([A-Z]\w+))");
        QStringList switches{"PLAIN"};
        for (const QRegularExpressionMatch& match : condition.globalMatch(text)) {
            const QString name = match.captured(1);
            const QString sampler = name.endsWith('0') ? " sampler2DShadow" : " samplerCubeShadow";
            switches << (name.startsWith("SHADOW_MAP") ? name + sampler : name);
        }
        switches.removeDuplicates();
        return switches;
    }

private slots:
    void everyVariantIsValidGlsl330() {
        const QStringList always{"LIGHT_COUNT 4", "SAMPLES 2", "SEED_REACH 3", "BLOCK_REACH 1", "BLUR_REACH 3"};
        const QTemporaryDir folder;
        const QDir shaders(test::sourcePath("shaders"));
        QStringList files;
        for (QDirIterator entry(shaders.path(), {"*.vert", "*.geom", "*.frag"}, QDir::Files,
                                QDirIterator::Subdirectories);
             entry.hasNext();) {
            const QString path = shaders.relativeFilePath(entry.next());
            for (const QString& style : stylesOf(path)) {
                for (const QString& define : switchesOf(gl::stageSource(path, always, style).text)) {
                    files << QString(style + ' ' + define + ' ' + path).replace('/', '-');
                    writeFile(folder.filePath(files.last()),
                              gl::stageSource(path, always + QStringList{define}, style).text.toUtf8());
                }
            }
        }
        QVERIFY(files.size() > 100);
        QProcess validator;
        validator.setWorkingDirectory(folder.path());
        validator.start("glslangValidator", files);
        QVERIFY2(validator.waitForFinished(-1), "glslangValidator did not run.");
        const QStringList report = QString(validator.readAllStandardOutput()).split('\n');
        const qsizetype firstError = report.indexOf(QRegularExpression("ERROR.*"));
        QVERIFY2(validator.exitCode() == 0,
                 qPrintable(report.mid(std::max<qsizetype>(firstError - 3, 0), 6).join('\n')));
    }
};

BURIN_TEST(ShaderCheckTest)
#include "shader_check_test.moc"
