#include "core/shading/shader_source.h"

#include "core/base/file_io.h"
#include "core/base/text.h"
#include "core/params/param_table.h"

namespace burin {
namespace {

void appendShader(ShaderSource& source, const QString& path, const QMap<QString, QString>& substitutes) {
    if (source.files.contains(path)) {
        return;
    }
    const qsizetype number = source.files.size();
    source.files << path;
    const QString text = substitutes.contains(path) ? substitutes[path] : decodeText(readFile(":/shaders/" + path));
    source.text += QString("#line 1 %1\n").arg(number);
    int lineNumber = 0;
    for (const QString& line : text.split('\n')) {
        ++lineNumber;
        if (line.startsWith(u"#include \"")) {
            appendShader(source, line.section('"', 1, 1), substitutes);
            source.text += QString("#line %1 %2\n").arg(lineNumber + 1).arg(number);
        } else {
            source.text += line + '\n';
        }
    }
}

} // namespace

ShaderSource loadShader(const QString& path, const QMap<QString, QString>& substitutes) {
    ShaderSource source;
    appendShader(source, path, substitutes);
    return source;
}

QString uniformName(const Param& row) {
    return QString(row.key).replace('.', '_');
}

QString uniformType(const Param& row) {
    if (row.scope() == ParamScope::Prop || row.scope() == ParamScope::Object) {
        return {};
    }
    switch (row.type) {
    case ParamType::Number:
    case ParamType::Integer:
        return "float";
    case ParamType::Toggle:
        return "bool";
    case ParamType::Choice:
        return "int";
    case ParamType::Color:
    case ParamType::Vector:
        return "vec3";
    default:
        return {};
    }
}

QString choiceDefinitions() {
    QString text;
    for (const Param& row : paramTable()) {
        const QString prefix = row.scope() == ParamScope::Material ? row.key.section('.', 1) : uniformName(row);
        for (qsizetype index = 0; index < row.choices.size() && !uniformType(row).isEmpty(); ++index) {
            const QString name = (prefix + '_' + row.choices[index]).toUpper().replace('-', '_');
            text += QString("#define %1 %2\n").arg(name).arg(index);
        }
    }
    return text;
}

QString paramDeclarations() {
    QString text = choiceDefinitions();
    for (const Param& row : paramTable()) {
        if (const QString type = uniformType(row); !type.isEmpty()) {
            text += QString("#ifndef %2\nuniform %1 %2;\n#endif\n").arg(type, uniformName(row));
        }
    }
    return text;
}

} // namespace burin
