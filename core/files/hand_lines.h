#pragma once

#include "core/scene/mesh_asset.h"

#include <QJsonObject>

/// Drawn lines and dabs in a baked GLB, where they are `extras.burin` of their mesh.
namespace burin {

inline bool hasHandLines(const MeshAsset& asset) {
    return !asset.drawnLines.empty() || !asset.lineDabs.empty();
}

/// Empty if the mesh has neither.
QJsonObject handLinesJson(const MeshAsset& asset);
/// Leaves out whatever is no sound line or dab.
void readHandLines(const QJsonObject& json, MeshAsset& asset);

bool isSound(const DrawnLine& line);
bool isSound(const LineDab& dab);

} // namespace burin
