#include "core/export/engines/engine_sources.h"

#include "core/base/file_io.h"
#include "core/base/text.h"
#include "core/export/engines/engine_scene.h"
#include "core/params/param_table.h"
#include "core/shading/shader_source.h"

#include <QDirIterator>
#include <QLocale>
#include <QRegularExpression>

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
QString withoutUnusedNumbers(const QString& text) {
    static const QRegularExpression definition(R"(#define (\w+) \d+\n)");
    QString result = text;
    for (QRegularExpressionMatchIterator matches = definition.globalMatch(text); matches.hasNext();) {
        if (const QRegularExpressionMatch match = matches.next(); text.count(match.captured(1)) == 1) {
            result.remove(match.captured());
        }
    }
    return result;
}

} // namespace

QString engineResource(const QString& path) {
    return decodeText(readFile(":/resources/engines/" + path));
}

FolderFiles fixedFiles(const QString& target) {
    return resourcesIn(target + "/folder");
}

QString engineShader(const QString& target, const QString& path, QMap<QString, QString> substitutes) {
    for (const QString& folder : {QString(target + "/shaders"), QString("shaders")}) {
        for (const auto& [name, bytes] : resourcesIn(folder)) {
            if (!substitutes.contains(name)) {
                substitutes[name] = decodeText(bytes);
            }
        }
    }
    static const QRegularExpression lineMarks("^#line .*\n", QRegularExpression::MultilineOption);
    static const QRegularExpression gaps("\n{3,}");
    return withoutUnusedNumbers(loadShader(path, substitutes).text).remove(lineMarks).replace(gaps, "\n\n");
}

QString styleInclude(const QString& style) {
    return "#include \"styles/" + style + ".glsl\"";
}

std::vector<const Param*> paramsIn(const QString& text) {
    std::vector<const Param*> rows;
    for (const Param& row : paramTable()) {
        if (!uniformType(row).isEmpty() && text.contains(QRegularExpression("\\b" + uniformName(row) + "\\b"))) {
            rows.push_back(&row);
        }
    }
    return rows;
}

const std::vector<const Param*>& surfaceParams() {
    static const std::vector<const Param*> rows = [] {
        QStringList includes;
        for (const QString& style : engineStyles()) {
            includes << styleInclude(style);
        }
        return paramsIn(engineShader("any", "engine/surface.glsl", {{"style.glsl", includes.join('\n')}}));
    }();
    return rows;
}

QString floatLiteral(double value) {
    const QString text = QString::number(value, 'f', QLocale::FloatingPointShortest);
    return text.contains('.') ? text : text + ".0";
}

} // namespace burin
