#pragma once

#include "core/export/engines/engine_scene.h"
#include "core/export/engines/export_folder.h"

/// What each engine's folder holds. Where an earlier export lies in it, what the engine knows its files by is kept.
namespace burin {

FolderFiles threeJsFiles(const EngineScene& scene, const QDir& folder, const Progress& progress);
FolderFiles godotFiles(const EngineScene& scene, const QDir& folder, const Progress& progress);
FolderFiles unityFiles(const EngineScene& scene, const QDir& folder, const Progress& progress);

/// The material's file, and the one under which a release with numbered files wrote it here, if any did.
QStringList materialPaths(const QDir& folder, const QString& within, const QString& stem, const QString& suffix);

} // namespace burin
