#include "core/export/engines/engine_glb.h"
#include "core/export/engines/engine_sources.h"
#include "core/export/engines/look_json.h"
#include "core/export/engines/targets.h"
#include "core/shading/shader_source.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace burin {
namespace {

using Rows = std::vector<const Param*>;

QString asHlsl(QString text) {
    static const std::vector<std::pair<QRegularExpression, QString>> rewrites{
        {QRegularExpression(R"(\bvec([234])\b)"), "float\\1"},
        {QRegularExpression(R"(\bmix\()"), "lerp("},
        {QRegularExpression(R"(\bfract\()"), "frac("},
        {QRegularExpression("^const ", QRegularExpression::MultilineOption), "static const "},
        // A keyword of HLSL.
        {QRegularExpression(R"((\.|\bTrack )line\b)"), "\\1lines"},
    };
    for (const auto& [pattern, replacement] : rewrites) {
        text.replace(pattern, replacement);
    }
    return text;
}

/// Colours are plain vectors, or Unity would make them linear before ink and paper are mixed.
QStringList unityNumbers(const Param& row, const ParamValue& value) {
    if (const auto* triple = std::get_if<dvec3>(&value)) {
        return {floatLiteral(triple->x), floatLiteral(triple->y), floatLiteral(triple->z)};
    }
    return {floatLiteral(uniformValue(row, value).toVariant().toDouble())};
}

QString unityProperty(const Param& row) {
    QString attribute = row.type == ParamType::Toggle ? "[ToggleUI] " : "";
    if (row.type == ParamType::Choice) {
        QStringList entries;
        for (const QString& choice : row.choices) {
            entries << choice + ", " + QString::number(entries.size());
        }
        attribute = "[Enum(" + entries.join(", ") + ")] ";
    }
    const QStringList numbers = unityNumbers(row, row.defaultValue);
    const QString range = QString("Range(%1, %2)").arg(floatLiteral(row.minimum), floatLiteral(row.maximum));
    const QString typeAndValue = numbers.size() > 1 ? "Vector) = (" + numbers.join(", ") + ", 1)"
                                                    : (attribute.isEmpty() ? range : "Float") + ") = " + numbers[0];
    return QString("        %1%2 (\"%3: %4\", %5\n")
        .arg(attribute, uniformName(row), row.group, row.label, typeAndValue);
}

QString shaderGuid(const QString& name) {
    return QCryptographicHash::hash(("burin/" + name).toUtf8(), QCryptographicHash::Md5).toHex();
}

/// The ShaderLab file, its identity for the materials, and its maths.
void addUnityShader(FolderFiles& files, const QString& kind, const QString& name, const Rows& rows) {
    QString properties;
    QString uniforms;
    for (const Param* row : rows) {
        properties += unityProperty(*row);
        uniforms += (uniformType(*row) == u"vec3" ? "    float3 " : "    float ") + uniformName(*row) + ";\n";
    }
    const QString stem = "Shaders/" + name;
    files[stem + ".shader"] = engineResource("unity/" + kind + ".shader")
                                  .replace("@NAME@", name)
                                  .replace("@PROPERTIES@\n", properties)
                                  .toUtf8();
    files[stem + ".shader.meta"] = engineResource("unity/shader.meta").replace("@GUID@", shaderGuid(name)).toUtf8();
    const QMap<QString, QString> substitutes{
        {"choices.glsl", choiceDefinitions()}, {"params.glsl", uniforms}, {"style.glsl", styleInclude(name)}};
    files[stem + ".hlsl"] = asHlsl(engineShader("unity", kind + ".glsl", substitutes)).toUtf8();
}

QByteArray unityMaterial(const QString& stem, const QString& shader, const Rows& rows, const Material& material,
                         const ParamSet& look) {
    QString floats;
    QString vectors;
    for (const Param* row : rows) {
        const QStringList numbers =
            unityNumbers(*row, (row->scope() == ParamScope::Material ? material : look).value(row->key));
        const QString entry = "    - " + uniformName(*row) + ": ";
        if (numbers.size() == 1) {
            floats += entry + numbers[0] + '\n';
        } else {
            vectors += entry + QString("{r: %1, g: %2, b: %3, a: 1}\n").arg(numbers[0], numbers[1], numbers[2]);
        }
    }
    return engineResource("unity/material.mat")
        .replace("@NAME@", stem)
        .replace("@GUID@", shaderGuid(shader))
        .replace("@FLOATS@\n", floats)
        .replace("@VECTORS@\n", vectors)
        .toUtf8();
}

} // namespace

FolderFiles unityFiles(const EngineScene& scene, const Progress& progress) {
    FolderFiles files = fixedFiles("unity");
    const ParamSet& look = scene.scene.look;
    for (const QString& style : engineStyles()) {
        addUnityShader(files, "hatch", style, surfaceParams());
    }
    for (const auto& [name, material] : scene.materials) {
        const QString stem = fileStemOf(scene, name);
        files["Materials/" + stem + ".mat"] =
            unityMaterial(stem, material.text("material.style"), surfaceParams(), material, look);
    }
    const Rows outlineRows =
        paramsIn(engineShader("unity", "outline.glsl", {{"choices.glsl", ""}, {"params.glsl", ""}}));
    addUnityShader(files, "outline", "outline", outlineRows);
    files["Materials/outline.mat"] = unityMaterial("outline", "outline", outlineRows, {}, look);
    files["look.json"] = encodeLook(scene);
    files["scene.glb"] = encodeEngineGlb(scene, AttributeForm::UvSets, progress);
    return files;
}

} // namespace burin
