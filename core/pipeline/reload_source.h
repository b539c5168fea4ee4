#pragma once

#include "core/import/import_model.h"

namespace burin {

using ModelImporter = std::function<Scene(const QString& path, const Progress& progress, Warnings& warnings)>;

/// The files from which the given meshes, or all if none are given, were imported; each once.
QStringList sourcePaths(const Scene& scene, const std::vector<Id>& meshes = {});

/// Imports those files again. Their meshes, skins and clips follow the file, while paint, guides, materials, bone
/// overrides and placement carry over. Changed meshes lose their lines. If it throws, the scene stays as it was.
void reloadFromSource(Scene& scene, const std::vector<Id>& meshes, const Progress& progress, Warnings& warnings,
                      const ModelImporter& importer = importModel);

/// For a model that has moved: the meshes that came from `from` now come from `to`.
void relinkSource(Scene& scene, const QString& from, const QString& to);

} // namespace burin
