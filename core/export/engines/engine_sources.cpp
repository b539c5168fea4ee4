#include "core/export/engines/engine_sources.h"

#include "core/base/file_io.h"
#include "core/base/text.h"
#include "core/params/styles.h"
#include "core/shading/shader_source.h"
#include "core/strokes/techniques.h"

#include <QDirIterator>
#include <QLocale>

#include <stdexcept>

namespace burin {
namespace {

FolderFiles resourcesIn(const QString& folder) {
    const QDir root(":/resources/engines/" + folder);
    FolderFiles files;
    for (QDirIterator entries(root.path(), QDir::Files, QDirIterator::Subdirectories); entries.hasNext();) {
        const QString path = entries.next();
        files[root.relativeFilePath(path)] = readFile(path);
    }
    return files;
}

/// The names of all choices could clash with an engine's own.
QString choicesReadBy(const QString& text) {
    QString definitions;
    for (const QString& line : choiceDefinitions().split('\n', Qt::SkipEmptyParts)) {
        definitions += text.contains(line.section(' ', 1, 1)) ? line + '\n' : QString();
    }
    return definitions;
}

std::logic_error missingInSource(const QString& what) {
    return std::logic_error("An engine's source text has nothing that matches " + what.toStdString());
}

} // namespace

QString engineResource(const QString& path) {
    return decodeText(readFile(":/resources/engines/" + path));
}

FolderFiles fixedFiles(const QString& target) {
    return resourcesIn(target + "/folder");
}

QString rewritten(QString text, const QRegularExpression& pattern, const QString& replacement) {
    if (!text.contains(pattern)) {
        throw missingInSource(pattern.pattern());
    }
    return text.replace(pattern, replacement);
}

QString filledIn(QString text, const QMap<QString, QString>& values) {
    for (auto entry = values.begin(); entry != values.end(); ++entry) {
        const QString key = '@' + entry.key() + '@';
        if (!text.contains(key)) {
            throw missingInSource(key);
        }
        text.replace(key, entry.value());
    }
    return text;
}

const QStringList& inkShaderNames() {
    static const QStringList names = engineStyles() + QStringList{"dots"};
    return names;
}

QString inkShaderNameOf(const Material& material) {
    return hasDots(material) ? "dots" : material.text("material.style");
}

QString EngineShader::withColorsThrough(const QString& function) const {
    QString result = text;
    for (const Uniform& uniform : uniforms) {
        if (uniform.isColor) {
            result = rewritten(result, QRegularExpression("\\b" + uniform.name + "\\b"),
                               function + '(' + uniform.name + ')');
        }
    }
    return result;
}

EngineShader engineShader(const QString& target, const QString& path, const QString& style) {
    const QString styleInclude =
        style == u"dots" ? "#define DOTS\n#define DOT_ANGLE material_dotAngle\n#include \"styles/cross.glsl\""
                         : "#include \"styles/" + style + ".glsl\"";
    const bool isStroked = stylesWith(StyleTrait::Textured).contains(style);
    QMap<QString, QString> substitutes{
        {"params.glsl", "@CHOICES@@UNIFORMS@"},
        {"style.glsl", styleInclude},
        {"marks.glsl", isStroked ? "#include \"strokes/atlas.glsl\"\n" + styleInclude : "#include \"hatch/ink.glsl\""}};
    for (const QString& folder : {QString("shaders"), QString(target + "/shaders")}) {
        for (const auto& [name, bytes] : resourcesIn(folder)) {
            substitutes[name] = decodeText(bytes);
        }
    }
    static const QRegularExpression lineMarks("\n*(?:^#line .*\n+)+", QRegularExpression::MultilineOption);
    const QString text = rewritten(loadShader(path, substitutes).text, lineMarks, "\n\n").trimmed() + '\n';
    return {filledIn(text, {{"CHOICES", choicesReadBy(text)}}), uniformsIn(text)};
}

QString floatLiteral(double value) {
    const QString text = QString::number(value, 'f', QLocale::FloatingPointShortest);
    return text.contains('.') ? text : text + ".0";
}

QString floatList(const Numbers& numbers) {
    QStringList literals;
    std::ranges::transform(numbers, std::back_inserter(literals), floatLiteral);
    return literals.join(", ");
}

} // namespace burin
