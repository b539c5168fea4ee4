#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// Lower case, without the dot.
QStringList modelSuffixes();

/// Reads a model into a scene in metres with Y up. Each of the file's materials becomes a default Material of the same
/// name. Directions are left empty, and so are lines unless Burin wrote them into the file.
Scene importModel(const QString& path, const Progress& progress, Warnings& warnings);

} // namespace burin
