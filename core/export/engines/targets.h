#pragma once

#include "core/export/engines/engine_scene.h"
#include "core/export/engines/export_folder.h"

/// What each engine's folder holds.
namespace burin {

FolderFiles threeJsFiles(const EngineScene& scene, const Progress& progress);
FolderFiles godotFiles(const EngineScene& scene, const Progress& progress);
FolderFiles unityFiles(const EngineScene& scene, const Progress& progress);

} // namespace burin
