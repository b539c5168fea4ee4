#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"

namespace burin {

/// By its name, which for Blender's backups ends in a digit.
bool isBlendPath(const QString& path);

/// The program that BURIN_BLENDER names, or else the one on the PATH or in its usual place. Empty if there is none.
QString findBlender();

/// Has Blender write the file as a GLB into an empty folder, with the file's own scripts disabled. Returns its path.
QString convertBlend(const QString& path, const QString& folder, const Progress& progress, Warnings& warnings);

} // namespace burin
