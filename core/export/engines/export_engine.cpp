#include "core/export/engines/export_engine.h"

#include "core/export/engines/targets.h"

namespace burin {
namespace {

void warnOfLostWeights(const Scene& scene, uint32_t kept, Warnings& warnings) {
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const SkinWeights& skin = scene.meshes.at(node.mesh).mesh->skin;
        for (size_t entry = kept; node.skin != noId && skin.perVertex > kept && entry < skin.weights.size();
             entry += skin.perVertex) {
            if (skin.weights[entry] > 0) {
                warnings << QString(R"(The engine keeps only the %1 heaviest bones of each vertex of "%2".)")
                                .arg(QString::number(kept), node.name);
                break;
            }
        }
    }
}

} // namespace

void exportToEngine(const Scene& scene, Engine engine, const QString& folder, const Progress& progress,
                    Warnings& warnings) {
    const auto filesOf = engine == Engine::ThreeJs ? threeJsFiles : (engine == Engine::Godot ? godotFiles : unityFiles);
    FolderFiles files;
    try {
        const EngineScene prepared = engineSceneOf(scene, progress.part(0, 0.7F), warnings);
        warnOfLostWeights(prepared.scene, engine == Engine::Godot ? 8 : 4, warnings);
        files = filesOf(prepared, progress.part(0.7F, 0.95F, "Writing the mesh"));
    } catch (const Error& error) {
        throw Error(folder, error.message());
    }
    writeFolder(folder, std::move(files), progress.part(0.95F, 1, "Writing the folder"));
}

} // namespace burin
