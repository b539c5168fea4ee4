#pragma once

#include "core/scene/camera.h"

#include <QStringList>

#include <optional>

namespace burin {

class Studio;

/// Reads models in the background, and stands each as a piece where a ray from the camera points or, without one, on a
/// free spot near the middle of the picture.
void importModels(Studio& studio, const QStringList& paths, const std::optional<Ray>& ray = {});

/// File > Import into Scene.
void installImportCommands(Studio& studio);

} // namespace burin
