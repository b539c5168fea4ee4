#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

struct LineRequest {
    Id mesh = noId;
    bool withCross = false;
};

bool needsCrossCoordinate(const Material& material);

/// The meshes whose materials call for lines that they do not have yet.
std::vector<LineRequest> missingLines(const Scene& scene);

enum class LineDemand { ForMaterials, Everything };

void solveMissingLines(Scene& scene, LineDemand demand, const Progress& progress);

} // namespace burin
