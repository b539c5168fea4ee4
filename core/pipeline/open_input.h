#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// Opens a scene file, a model, a picture or `sample:NAME` for the studio and the command line alike. Every mesh of the
/// result has directions; lines may still be missing. With an Auto source, meshes that have directions keep them.
Scene openInput(const QString& input, const BakeSettings& directions, const Progress& progress, Warnings& warnings);

/// The two halves of openInput, for a caller that has work to start between them.
Scene readInput(const QString& input, const Progress& progress, Warnings& warnings);
void giveDirections(Scene& scene, const QString& input, const BakeSettings& directions, const Progress& progress,
                    Warnings& warnings);

bool isSceneFile(const QString& input);

/// The scene's first view or, if it has none, a three-quarter view that frames it.
Camera defaultCamera(const Scene& scene, double aspect);

} // namespace burin
