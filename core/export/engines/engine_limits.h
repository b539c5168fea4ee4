#pragma once

#include "core/base/error.h"
#include "core/scene/scene.h"

namespace burin {

/// Puts the nearest thing in place of what no engine draws, and names it.
void replaceWhatCannotExport(Scene& scene, Warnings& warnings);

/// The shaders of every engine see only four bones for each vertex. Returns whether any other had weight.
bool keepHeaviestBones(MeshAsset& asset);

} // namespace burin
