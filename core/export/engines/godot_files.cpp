#include "core/export/engines/engine_glb.h"
#include "core/export/engines/engine_sources.h"
#include "core/export/engines/look_json.h"
#include "core/export/engines/targets.h"
#include "core/shading/shader_source.h"

#include <QRegularExpression>

namespace burin {
namespace {

QString godotLiteral(const Param& row, const ParamValue& value) {
    if (const auto* triple = std::get_if<dvec3>(&value)) {
        return QString("vec3(%1, %2, %3)")
            .arg(floatLiteral(triple->x), floatLiteral(triple->y), floatLiteral(triple->z));
    }
    const auto* number = std::get_if<double>(&value);
    return number != nullptr ? floatLiteral(*number) : uniformValue(row, value).toVariant().toString();
}

QString godotUniform(const Param& row) {
    QString hint;
    if (row.type == ParamType::Choice) {
        hint = " : hint_enum(\"" + row.choices.join("\", \"") + "\")";
    } else if (uniformType(row) == u"float") {
        hint = QString(" : hint_range(%1, %2)").arg(floatLiteral(row.minimum), floatLiteral(row.maximum));
    }
    return QString("/** %1 */\nuniform %2 %3%4 = %5;\n")
        .arg(row.help, uniformType(row), uniformName(row), hint, godotLiteral(row, row.defaultValue));
}

QString godotShader(const QString& path, QMap<QString, QString> substitutes) {
    substitutes["params.glsl"] = "";
    QString params = choiceDefinitions();
    for (const Param* row : paramsIn(engineShader("godot", path, substitutes))) {
        params += godotUniform(*row);
    }
    substitutes["params.glsl"] = params;
    return engineShader("godot", path, substitutes);
}

/// One of Burin's own screen passes. Its `main` becomes a function, and its integer buffers are read from colours.
QString godotPass(const QString& path, const QString& frame) {
    static const std::vector<std::pair<QRegularExpression, QString>> rewrites{
        {QRegularExpression(R"(\nout (\w+) (\w+);\n([\s\S]*)void main\(\) \{([\s\S]*?)\n\})"),
         "\\3\\1 runPass(vec4 fragCoord) {\n    \\1 \\2;\\4\n    return \\2;\n}"},
        {QRegularExpression("gl_FragCoord"), "fragCoord"},
        {QRegularExpression("discard;"), "return 0u;"},
        {QRegularExpression("uniform sampler2D marks;\n"), ""},
        {QRegularExpression("usampler2D seeds"), "sampler2D seeds : filter_nearest"},
        {QRegularExpression(R"((textureLod\(seeds, .*\))\.x;)"), "wordOf(\\1);"},
    };
    QString text = godotShader(frame, {{"pass.glsl", "#include \"" + path + '"'}});
    for (const auto& [pattern, replacement] : rewrites) {
        text.replace(pattern, replacement);
    }
    return text;
}

QString godotMaterial(const Material& material, const QString& shaderText) {
    QString text = engineResource("godot/material.tres").replace("@STYLE@", material.text("material.style"));
    for (const Param* row : paramsIn(shaderText)) {
        if (row->scope() == ParamScope::Material) {
            text +=
                "shader_parameter/" + uniformName(*row) + " = " + godotLiteral(*row, material.value(row->key)) + '\n';
        }
    }
    return text;
}

} // namespace

FolderFiles godotFiles(const EngineScene& scene, const Progress& progress) {
    FolderFiles files = fixedFiles("godot");
    const auto addShader = [&](const QString& name, const QString& text) {
        files["burin/shaders/" + name + ".gdshader"] = text.toUtf8();
    };
    QMap<QString, QString> styles;
    for (const QString& style : engineStyles()) {
        styles[style] = godotShader("ink.gdshader", {{"style.glsl", styleInclude(style)}});
        addShader(style, styles[style]);
    }
    for (const QString name : {"record", "background"}) {
        addShader(name, godotShader(name + ".gdshader", {}));
    }
    for (const QString name : {"find", "laplacian", "smooth", "spread"}) {
        addShader(name, godotPass("outline/" + name + ".frag", "seed_pass.gdshader"));
    }
    addShader("mend", godotPass("outline/mend.frag", "mend_pass.gdshader"));
    addShader("compose", godotPass("page/compose.frag", "page_pass.gdshader"));
    for (const auto& [name, material] : scene.materials) {
        files["burin/materials/" + fileStemOf(scene, name) + ".tres"] =
            godotMaterial(material, styles[material.text("material.style")]).toUtf8();
    }
    files["burin/look.json"] = encodeLook(scene);
    files["burin/scene.glb"] = encodeEngineGlb(scene, AttributeForm::UvSets, progress);
    return files;
}

} // namespace burin
