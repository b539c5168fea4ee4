#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin::vectors {

/// The scene with only such materials as can be drawn in curves, and a warning for each thing that had to go.
/// `penPixels` is the width of a plotter's pen in a picture 1080 high, or 0 for print.
Scene vectorScene(Scene scene, double penPixels, const Progress& progress, Warnings& warnings);

} // namespace burin::vectors
