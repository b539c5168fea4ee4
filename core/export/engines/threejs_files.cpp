#include "core/export/engines/engine_glb.h"
#include "core/export/engines/engine_sources.h"
#include "core/export/engines/look_json.h"
#include "core/export/engines/targets.h"
#include "core/shading/shader_source.h"

#include <QJsonDocument>

namespace burin {
namespace {

/// WebGL 2 takes Burin's own passes as they are. Only the vertex shaders and the shadow maps differ.
QString webShader(const QString& path, const QString& style = "contour") {
    const auto withParams = [&](const QString& params) {
        return engineShader("threejs", path, {{"params.glsl", params}, {"style.glsl", styleInclude(style)}});
    };
    QString params = choiceDefinitions();
    for (const Param* row : paramsIn(withParams({}))) {
        params += "uniform " + uniformType(*row) + ' ' + uniformName(*row) + ";\n";
    }
    return "#define PLAIN_TEXTURE\n" + withParams(params);
}

} // namespace

FolderFiles threeJsFiles(const EngineScene& scene, const Progress& progress) {
    QJsonObject shaders;
    for (const QString& path : engineResource("threejs/passes.txt").split('\n', Qt::SkipEmptyParts)) {
        shaders[path] = webShader(path);
    }
    for (const QString& style : engineStyles()) {
        shaders["styles/" + style] = webShader("surface/ink.frag", style);
    }
    FolderFiles files = fixedFiles("threejs");
    files["burin/shaders.json"] = QJsonDocument(shaders).toJson();
    files["look.json"] = encodeLook(scene);
    files["scene.glb"] = encodeEngineGlb(scene, AttributeForm::Named, progress);
    return files;
}

} // namespace burin
