#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

inline constexpr const char* sceneSuffix = "burin";

/// The result has passed `checkScene`. A mesh that was saved without directions comes back without them.
Scene loadScene(const QString& path, const Progress& progress, Warnings& warnings);

/// Replaces `path` in one step and keeps what it held at `previousVersionPath`, or throws and leaves it as it was.
/// It refuses to replace a file that it cannot open, be that damaged or from a newer Burin.
void saveScene(const Scene& scene, const QString& path, const Progress& progress = {});

QString previousVersionPath(const QString& path);

} // namespace burin
