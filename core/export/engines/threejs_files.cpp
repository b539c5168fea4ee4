#include "core/export/engines/engine_glb.h"
#include "core/export/engines/engine_sources.h"
#include "core/export/engines/look_json.h"
#include "core/export/engines/targets.h"

#include <QJsonDocument>

namespace burin {

FolderFiles threeJsFiles(const EngineScene& scene, const QDir& /*folder*/, const Progress& progress) {
    QJsonObject sources;
    UniformValues defaults;
    const auto add = [&](const QString& name, const EngineShader& shader) {
        QString declarations;
        for (const Uniform& uniform : shader.uniforms) {
            declarations += "uniform " + uniform.type + ' ' + uniform.name + ";\n";
            defaults[uniform.name] = uniform.value;
        }
        sources[name] = filledIn(shader.text, {{"UNIFORMS", declarations}});
    };
    for (const QString path : {"screen.vert", "depth.frag", "blend.frag", "ink.vert", "outline.frag", "lines.vert",
                               "lines.frag", "glass.frag", "record.frag"}) {
        add(path, engineShader("threejs", path));
    }
    for (const QString& style : inkShaderNames()) {
        add(style + ".frag", engineShader("threejs", "ink.frag", style));
    }

    FolderFiles files = fixedFiles("threejs");
    QString module = QString::fromUtf8(files["burin/shaders.js"]);
    for (const auto& [name, object] : {std::pair("sources", sources), {"defaults", jsonOfValues(defaults)}}) {
        const QString start = QString("export const %1 = ").arg(name);
        module = filledIn(rewritten(module, QRegularExpression(start + R"(\{\})"), start + "@OBJECT@"),
                          {{"OBJECT", QString::fromUtf8(QJsonDocument(object).toJson().trimmed())}});
    }
    files["burin/shaders.js"] = module.toUtf8();
    for (const auto& [name, atlas] : scene.atlases) {
        files["strokes/" + fileStemOf(scene, name) + ".png"] = encodePng(atlas.pixels);
    }
    if (scene.poseCount > 0) {
        files["occlusion.png"] = encodePng(scene.posedOcclusion);
    }
    files["look.json"] = QJsonDocument(lookOf(scene)).toJson();
    files["scene.glb"] = encodeEngineGlb(scene, progress);
    return files;
}

} // namespace burin
