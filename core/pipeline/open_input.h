#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/direction/kept_paint.h"
#include "core/editing/model_space.h"

namespace burin {

/// Opens a scene file, a model, a picture or `sample:NAME` for the studio and the command line alike. Every mesh of the
/// result has directions; lines may still be missing. With an Auto source, meshes that have directions keep them.
Scene openInput(const QString& input, const BakeSettings& directions, const Progress& progress, Warnings& warnings,
                const SpaceChoice& space = {});

/// The two halves of openInput, for a caller that has work to start between them.
Scene readInput(const QString& input, const Progress& progress, Warnings& warnings, const SpaceChoice& space = {});
void giveDirections(Scene& scene, const QString& input, const BakeSettings& directions, const Progress& progress,
                    Warnings& warnings, PaintedAreas areas = PaintedAreas::Keep);

/// A model as its author meant it to be seen: with its views, and with what would spoil the picture set aside.
Scene readModel(const QString& path, const Progress& progress, Warnings& warnings, const SpaceChoice& space = {});

bool isSceneFile(const QString& input);

/// The scene's opening view or, if it has none, a three-quarter view that frames it.
Camera defaultCamera(const Scene& scene, double aspect);

} // namespace burin
