#pragma once

#include "core/base/error.h"
#include "core/scene/scene.h"

namespace burin {

/// Gives the painted parts of a freshly imported bake the materials that it stores for them.
void adoptPaintedMaterials(Scene& scene, const QString& path, Warnings& warnings);

} // namespace burin
