#pragma once

#include "core/scene/scene.h"

/// Edits of a scene's own materials. Those that return a name return the one that the material got, which has a number
/// after it if the wanted one was taken.
namespace burin {

/// Reuses a material of the scene that has this name and these values.
QString addMaterial(Scene& scene, const QString& name, const Material& material);
QString renameMaterial(Scene& scene, const QString& name, const QString& newName);
/// Whatever used `name` takes `replacement`, which the scene must hold.
void replaceMaterialUses(Scene& scene, const QString& name, const QString& replacement);
/// Whatever used it turns plain white.
void deleteMaterial(Scene& scene, const QString& name);

} // namespace burin
