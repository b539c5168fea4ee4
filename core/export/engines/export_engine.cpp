#include "core/export/engines/export_engine.h"

#include "core/export/engines/targets.h"

#include <QRegularExpression>

namespace burin {

namespace {

void warnOfWhatUnityLacks(const ParamSet& look, Warnings& warnings) {
    if (look.toggle("light.followCamera")) {
        warnings << "Lights that follow the camera stand still in Unity. Make them children of the camera there.";
    }
}

} // namespace

QStringList materialPaths(const QDir& folder, const QString& within, const QString& stem, const QString& suffix) {
    const QRegularExpression numbered('^' + within + R"(/\d+_)" + stem + "\\" + suffix + '$');
    const QStringList earlier = exportedFiles(folder).filter(numbered);
    return QStringList{within + '/' + stem + suffix} + (earlier.size() == 1 ? earlier : QStringList());
}

void exportToEngine(const Scene& scene, Engine engine, const QString& folder, const Progress& progress,
                    Warnings& warnings) {
    const auto filesOf = engine == Engine::ThreeJs ? threeJsFiles : (engine == Engine::Godot ? godotFiles : unityFiles);
    if (engine == Engine::Unity) {
        warnOfWhatUnityLacks(scene.look, warnings);
    }
    FolderFiles files;
    try {
        const EngineScene prepared = engineSceneOf(scene, progress.part(0, 0.7F), warnings);
        files = filesOf(prepared, QDir(folder), progress.part(0.7F, 0.95F, "Writing the mesh"));
    } catch (const Error& error) {
        throw Error(folder, error.message());
    }
    writeFolder(folder, std::move(files), progress.part(0.95F, 1, "Writing the folder"));
}

} // namespace burin
