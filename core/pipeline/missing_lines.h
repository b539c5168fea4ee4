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

/// The mesh's lines with what they lack. Those that it has, which may be painted, stay exactly as they are.
LineField completedLines(const MeshAsset& asset, bool withCross, const Progress& progress);

enum class LineDemand { ForMaterials, Everything };

void solveMissingLines(Scene& scene, LineDemand demand, const Progress& progress);

} // namespace burin
