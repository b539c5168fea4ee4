#pragma once

#include "core/base/progress.h"
#include "core/outlines/surface_lines.h"
#include "core/scene/scene.h"

namespace burin {

/// Null if they have not been found, or not on the asset as it is now.
SurfaceLinesRef foundLinesOf(const MeshAsset& asset, LineKind kind);

/// The meshes that lack a kind of line which one of their objects shows.
std::vector<Id> meshesLackingOutlines(const Scene& scene);
void findMissingOutlines(Scene& scene, const Progress& progress);
/// Takes over the lines that another version of the scene has for the same meshes. Returns whether there were any.
bool takeFoundLines(Scene& scene, const Scene& other);
/// What comparing two scenes leaves out.
bool haveSameFoundLines(const Scene& first, const Scene& second);

} // namespace burin
