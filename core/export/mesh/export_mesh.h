#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// Lower case, without the dot.
QStringList meshExportSuffixes();

/// Writes the shown objects as GLB, DAE or PLY, by the suffix of `path`, with each direction in the vertex colour in
/// the given axes. Solve the lines first: a mesh without them gets classic ones.
void exportMesh(const Scene& scene, const QString& path, Axes axes, const Progress& progress, Warnings& warnings);

} // namespace burin
