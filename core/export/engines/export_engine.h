#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

enum class Engine { ThreeJs, Godot, Unity };

/// Writes the shown objects and the look into `folder`, ready for the engine, and solves missing lines on the way.
/// The folder may exist. Only files of an earlier export are replaced, and a failure leaves the folder as it was.
void exportToEngine(const Scene& scene, Engine engine, const QString& folder, const Progress& progress,
                    Warnings& warnings);

} // namespace burin
