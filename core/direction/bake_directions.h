#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/direction/kept_paint.h"
#include "core/scene/scene.h"

namespace burin {

/// Gives the meshes, or all if none are named, new directions, and clears their lines unless some are painted.
/// A prop that keeps its own directions keeps its lines too. Borders in vertex colours cut the mesh.
/// Throws an Error, which names no file, if none of them has the rig or the colours that were asked for.
void bakeDirections(Scene& scene, const std::vector<Id>& meshes, const BakeSettings& settings, const Progress& progress,
                    Warnings& warnings, PaintedAreas areas = PaintedAreas::Keep);

} // namespace burin
