#include "core/export/engines/engine_glb.h"
#include "core/export/engines/engine_sources.h"
#include "core/export/engines/look_json.h"
#include "core/export/engines/targets.h"

#include <QDataStream>
#include <QJsonArray>
#include <QJsonDocument>

namespace burin {
namespace {

QString godotLiteral(const Uniform& uniform, const Numbers& value, bool isInShader) {
    if (value.size() > 1 && isInShader) {
        return uniform.type + '(' + floatList(value) + ')';
    }
    if (value.size() > 1) {
        return uniform.isColor ? "Color(" + floatList(value) + ", 1)"
                               : QString("Vector%1(%2)").arg(value.size()).arg(floatList(value));
    }
    if (uniform.type == u"bool") {
        return value[0] != 0 ? "true" : "false";
    }
    return uniform.type == u"int" ? QString::number(value[0]) : floatLiteral(value[0]);
}

QString godotHint(const Uniform& uniform) {
    if (!uniform.choices.empty()) {
        return " : hint_enum(\"" + uniform.choices.join("\", \"") + "\")";
    }
    if (uniform.type == u"float") {
        return " : hint_range(" + floatList({uniform.range.x, uniform.range.y, uniform.isWhole ? 1 : 0.001}) + ')';
    }
    return uniform.isColor ? " : source_color" : "";
}

/// Godot hands a number on with 14 decimals, so the tiny ones that guard a division would become 0.
QString withTinyNumbersAsProducts(QString text) {
    constexpr int finest = 12;
    static const QRegularExpression tiny(R"(\b1e-(1[3-9]|[2-9]\d)\b)");
    for (QRegularExpressionMatch match = tiny.match(text); match.hasMatch(); match = tiny.match(text)) {
        text.replace(match.capturedStart(), match.capturedLength(),
                     QString("(1e-%1 * 1e-%2)").arg(finest).arg(match.captured(1).toInt() - finest));
    }
    return text;
}

QByteArray godotShader(const EngineShader& shader) {
    QString declarations;
    QString group;
    for (const Uniform& uniform : shader.uniforms) {
        const QString own = uniform.group.isEmpty() ? "Set by scripts" : uniform.group;
        if (std::exchange(group, own) != own) {
            declarations += "group_uniforms Uniforms." + QString(own).replace(' ', '_') + ";\n";
        }
        declarations += uniform.help.isEmpty() ? QString() : "/** " + uniform.help + " */\n";
        declarations +=
            QString("uniform %1 %2%3 = %4;\n")
                .arg(uniform.type, uniform.name, godotHint(uniform), godotLiteral(uniform, uniform.value, true));
    }
    return filledIn(withTinyNumbersAsProducts(shader.withColorsThrough("pickedColor")),
                    {{"UNIFORMS", declarations + "group_uniforms;"}})
        .toUtf8();
}

QString godotParameters(const EngineShader& shader, const UniformValues& values) {
    QString text;
    for (const Uniform& uniform : shader.uniforms) {
        text +=
            "shader_parameter/" + uniform.name + " = " + godotLiteral(uniform, valueIn(values, uniform), false) + '\n';
    }
    return text;
}

/// As a resource that holds its own PNG, which no importer then compresses.
QByteArray godotTexture(const QImage& pixels) {
    constexpr quint16 lossless = 0;
    constexpr quint16 asPng = 2;
    constexpr quint32 gray8 = 0;
    constexpr quint32 rgba8 = 5;
    const QByteArray packed = "PNG " + encodePng(pixels);
    QByteArray header;
    QDataStream stream(&header, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream << lossless << asPng << (pixels.format() == QImage::Format_Grayscale8 ? gray8 : rgba8) << quint32(1)
           << quint32(pixels.width()) << quint32(pixels.height()) << quint32(packed.size());
    return filledIn(engineResource("godot/texture.tres"), {{"DATA", QString::fromLatin1((header + packed).toBase64())}})
        .toUtf8();
}

void addGodotMaterials(FolderFiles& files, const EngineScene& scene, const QDir& folder, const QString& within) {
    const UniformValues look = lookValues(scene);
    std::map<QString, EngineShader> styles;
    for (const QString& style : inkShaderNames()) {
        styles[style] = engineShader("godot", "ink.gdshader", style);
        files["shaders/" + style + ".gdshader"] = godotShader(styles[style]);
    }
    for (const auto& [name, material] : scene.materials) {
        const QString style = inkShaderNameOf(material);
        UniformValues values = materialValues(scene, name);
        values.insert(look.begin(), look.end());
        QString parameters = godotParameters(styles[style], values);
        QString textures;
        if (const auto atlas = scene.atlases.find(name); atlas != scene.atlases.end()) {
            const QString path = "strokes/" + fileStemOf(scene, name) + ".tres";
            files[path] = godotTexture(atlas->second.pixels);
            textures = QString(R"([ext_resource type="Texture2D" path="../%1" id="3"])").arg(path) + '\n';
            parameters += "shader_parameter/strokeTexture = ExtResource(\"3\")\n";
        }
        const QString text = filledIn(engineResource("godot/material.tres"),
                                      {{"STYLE", style}, {"TEXTURES", textures}, {"PARAMETERS", parameters}});
        for (const QString& path : materialPaths(folder, within + "materials", fileStemOf(scene, name), ".tres")) {
            files[path.mid(within.size())] = text.toUtf8();
        }
    }
    for (const QString name : {"outlines", "lines", "glass"}) {
        const EngineShader shader = engineShader("godot", name + ".gdshader");
        files["shaders/" + name + ".gdshader"] = godotShader(shader);
        files[name + ".tres"] =
            filledIn(engineResource("godot/pen.tres"), {{"NAME", name}, {"PARAMETERS", godotParameters(shader, look)}})
                .toUtf8();
    }
    files["shaders/record.gdshader"] = godotShader(engineShader("godot", "record.gdshader"));
}

/// Godot's importer would change these names, and not say how. Returns each old one with the new.
QJsonArray renameClipsForGodot(Scene& scene) {
    static const QRegularExpression refused(R"([.:@/"%,\[])");
    QJsonArray names;
    QStringList taken{"RESET"};
    for (ClipRef& clip : scene.clips) {
        Clip renamed = *clip;
        renamed.name.replace(refused, "_");
        while (renamed.name.isEmpty() || taken.contains(renamed.name)) {
            renamed.name += '_';
        }
        taken << renamed.name;
        names.append(QJsonArray{clip->name, renamed.name});
        clip = std::make_shared<const Clip>(std::move(renamed));
    }
    return names;
}

/// Godot refers to a resource by an id that it writes into the first line, and to a model by one in its import
/// settings.
void keepGodotIds(FolderFiles& files, const QDir& folder) {
    static const QRegularExpression identity(R"(\A\[gd_[^\n]*( uid="uid://\w+"))");
    for (auto& [path, bytes] : files) {
        if (path.endsWith(u".tres") || path.endsWith(u".tscn")) {
            const QString present = QString::fromUtf8(presentContents(folder, path));
            bytes.insert(bytes.indexOf(']'), identity.match(present).captured(1).toUtf8());
        } else if (path.endsWith(u".import") && presentContents(folder, path).contains(R"(importer="scene")")) {
            bytes = presentContents(folder, path);
        }
    }
}

} // namespace

FolderFiles godotFiles(const EngineScene& scene, const QDir& folder, const Progress& progress) {
    // The folder `burin` alone, as it was copied into a project.
    const bool isInner = exportedFiles(folder).contains("outlines.tscn");
    const QString within = isInner ? "" : "burin/";
    FolderFiles files;
    FolderFiles inner;
    for (const auto& [path, bytes] : fixedFiles("godot")) {
        if (path.startsWith(u"burin/")) {
            inner[path.section('/', 1)] = bytes;
        } else if (!isInner) {
            files[path] = bytes;
        }
    }
    addGodotMaterials(inner, scene, folder, within);
    if (scene.poseCount > 0) {
        inner["occlusion.tres"] = godotTexture(scene.posedOcclusion);
    }
    EngineScene renamed = scene;
    QJsonObject look = lookOf(scene);
    look["clips"] = renameClipsForGodot(renamed.scene);
    inner["look.json"] = QJsonDocument(look).toJson();
    inner["scene.glb"] = encodeEngineGlb(renamed, progress);
    for (const auto& [path, bytes] : isInner ? inner : withList(inner, exportedFiles(folder.filePath("burin")))) {
        files[within + path] = bytes;
    }
    keepGodotIds(files, folder);
    return files;
}

} // namespace burin
