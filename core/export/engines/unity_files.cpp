#include "core/export/engines/engine_glb.h"
#include "core/export/engines/engine_sources.h"
#include "core/export/engines/look_json.h"
#include "core/export/engines/targets.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace burin {
namespace {

/// What tells two packages in one project apart: the folder's name when it was first exported to.
class UnityIdentity {
public:
    explicit UnityIdentity(const QDir& folder) {
        static const QRegularExpression earlier(R"re("name":\s*"org\.burin\.ink(?:\.([a-z0-9-]+))?")re");
        const QRegularExpressionMatch match = earlier.match(QString::fromUtf8(presentContents(folder, "package.json")));
        m_name = match.hasMatch() ? match.captured(1) : nameOf(QFileInfo(folder.absolutePath()).fileName());
    }

    /// The name after a separator, or nothing for a package of a release that had none.
    QString after(QChar separator) const { return m_name.isEmpty() ? QString() : separator + m_name; }

    QString guidOf(const QString& path) const {
        const QString key = "burin" + after('/') + '/' + path;
        return QString::fromLatin1(QCryptographicHash::hash(key.toUtf8(), QCryptographicHash::Md5).toHex());
    }

private:
    static QString nameOf(const QString& folder) {
        const QString plain = plainNameOf(folder, '-');
        return plain == folder ? plain : nameHashOf(folder) + plain;
    }

    QString m_name;
};

QString unityProperty(const Uniform& uniform) {
    QString attribute = uniform.group.isEmpty() ? "[HideInInspector] " : (uniform.type == u"bool" ? "[ToggleUI] " : "");
    if (!uniform.choices.empty()) {
        QStringList entries;
        for (const QString& choice : uniform.choices) {
            entries << QString(choice).replace('-', ' ') + ", " + QString::number(entries.size());
        }
        attribute = "[Enum(" + entries.join(", ") + ")] ";
    }
    QString type = attribute.isEmpty() ? "Range(" + floatList({uniform.range.x, uniform.range.y}) + ')' : "Float";
    QString value = floatList(uniform.value);
    if (uniform.value.size() > 1) {
        type = uniform.isColor ? "Color" : "Vector";
        value = '(' + value + (uniform.value.size() == 3 ? ", 1)" : ")");
    }
    return QString("        %1%2 (\"%3\", %4) = %5\n")
        .arg(uniform.isWhole ? "[IntRange] " : attribute, uniform.name, uniform.label, type, value);
}

class UnityPackage {
public:
    UnityPackage(const EngineScene& scene, const QDir& folder)
        : m_scene(scene), m_folder(folder), m_identity(folder), m_files(fixedFiles("unity")) {}

    FolderFiles write(const Progress& progress) {
        for (const QString& style : inkShaderNames()) {
            addShader("hatch", style);
        }
        const UniformValues look = lookValues(m_scene);
        for (const QString name : {"outline", "lines", "glass"}) {
            addShader(name, name);
            addMaterial("Materials/" + name + ".mat", name, look, {});
        }
        for (const auto& [name, material] : m_scene.materials) {
            UniformValues values = materialValues(m_scene, name);
            values.insert(look.begin(), look.end());
            QString strokes;
            if (const auto atlas = m_scene.atlases.find(name); atlas != m_scene.atlases.end()) {
                strokes = "Strokes/" + fileStemOf(m_scene, name) + ".png";
                m_files[strokes] = encodePng(atlas->second.pixels);
            }
            for (const QString& path : materialPaths(m_folder, "Materials", fileStemOf(m_scene, name), ".mat")) {
                addMaterial(path, inkShaderNameOf(material), values, strokes);
            }
        }
        if (m_scene.poseCount > 0) {
            m_files["occlusion.png"] = encodePng(m_scene.posedOcclusion);
        }
        m_files["look.json"] = QJsonDocument(lookOf(m_scene)).toJson();
        m_files["scene.glb"] = encodeEngineGlb(m_scene, progress);
        fillIn("package.json", {{"SUFFIX", m_identity.after('.')}, {"TITLE", m_identity.after(' ')}});
        fillIn("Runtime/Burin.Ink.asmdef", {{"SUFFIX", m_identity.after('.')}});
        fillIn("Editor/Burin.Ink.Editor.asmdef", {{"SUFFIX", m_identity.after('.')}});
        fillIn("Editor/BurinSceneMenu.cs", {{"MENU", m_identity.after('/')}, {"LOOK", guidOf("look.json")}});
        addMetas();
        return std::move(m_files);
    }

private:
    /// The one that Unity knows already, if it has seen the file.
    QString guidOf(const QString& path) const {
        static const QRegularExpression guid(R"(\nguid: (\w{32}))");
        const QString known = guid.match(QString::fromUtf8(presentContents(m_folder, path + ".meta"))).captured(1);
        return known.isEmpty() ? m_identity.guidOf(path) : known;
    }

    void fillIn(const QString& path, const QMap<QString, QString>& values) {
        m_files[path] = filledIn(QString::fromUtf8(m_files[path]), values).toUtf8();
    }

    /// The ShaderLab file and its maths. Words.hlsl defines GLSL's names, which leaves only one thing to rewrite.
    void addShader(const QString& kind, const QString& name) {
        const EngineShader shader = engineShader("unity", kind + ".glsl", kind == name ? "contour" : name);
        QString properties;
        QString declarations;
        QString group;
        for (const Uniform& uniform : shader.uniforms) {
            if (!uniform.group.isEmpty() && std::exchange(group, uniform.group) != uniform.group) {
                properties += "        [Header(" + group + ")]\n";
            }
            properties += unityProperty(uniform);
            declarations += "    " + (uniform.value.size() > 1 ? uniform.type : "float") + ' ' + uniform.name + ";\n";
        }
        const QString stem = "Shaders/" + name;
        const bool isPen = kind == u"lines" || kind == u"glass";
        m_files[stem + ".shader"] =
            filledIn(engineResource(isPen ? "unity/pen.shader" : "unity/" + kind + ".shader"),
                     {{"MENU", m_identity.after('/')}, {"NAME", name}, {"PROPERTIES", properties}})
                .toUtf8();
        static const QRegularExpression constant("^const ", QRegularExpression::MultilineOption);
        const QString maths = filledIn(shader.withColorsThrough("pickedColor"), {{"UNIFORMS", declarations}});
        m_files[stem + ".hlsl"] = rewritten(maths, constant, "static const ").toUtf8();
        m_uniforms[name] = shader.uniforms;
    }

    void addMaterial(const QString& path, const QString& shader, const UniformValues& values, const QString& strokes) {
        QString floats;
        QString vectors;
        for (const Uniform& uniform : m_uniforms.at(shader)) {
            Numbers numbers = valueIn(values, uniform);
            const QString entry = "\n    - " + uniform.name + ": ";
            if (numbers.size() == 1) {
                floats += entry + floatLiteral(numbers[0]);
            } else {
                numbers.resize(4, 1);
                vectors += entry + QString("{r: %1, g: %2, b: %3, a: %4}")
                                       .arg(floatLiteral(numbers[0]), floatLiteral(numbers[1]),
                                            floatLiteral(numbers[2]), floatLiteral(numbers[3]));
            }
        }
        const QString texture = strokes.isEmpty() ? "0" : "2800000, guid: " + guidOf(strokes) + ", type: 3";
        m_files[path] =
            filledIn(engineResource("unity/material.mat"), {{"NAME", QFileInfo(path).completeBaseName()},
                                                            {"GUID", guidOf("Shaders/" + shader + ".shader")},
                                                            {"STROKES", texture},
                                                            {"FLOATS", floats},
                                                            {"VECTORS", vectors}})
                .toUtf8();
    }

    /// Every file and folder gets one. One that is there stays, as Unity keeps the user's settings in it.
    void addMetas() {
        std::map<QString, QString> kinds;
        for (const auto& [path, bytes] : m_files) {
            kinds[path] = QFileInfo(path).suffix();
            if (path.contains('/')) {
                kinds[path.section('/', 0, 0)] = "folder";
            }
        }
        for (const auto& [path, kind] : kinds) {
            const QString importer = "unity/importers/" + kind + ".txt";
            if (!m_folder.exists(path + ".meta")) {
                m_files[path + ".meta"] =
                    ("fileFormatVersion: 2\nguid: " + guidOf(path) + '\n' +
                     (QFileInfo::exists(":/resources/engines/" + importer) ? engineResource(importer) : ""))
                        .toUtf8();
            }
        }
    }

    const EngineScene& m_scene;
    QDir m_folder;
    UnityIdentity m_identity;
    FolderFiles m_files;
    std::map<QString, std::vector<Uniform>> m_uniforms;
};

} // namespace

FolderFiles unityFiles(const EngineScene& scene, const QDir& folder, const Progress& progress) {
    return UnityPackage(scene, folder).write(progress);
}

} // namespace burin
