#pragma once

#include "core/scene/mesh_asset.h"

/// The things of the still life. Each is about a unit in size, and comes with the directions that suit it.
namespace burin::still_life {

MeshAsset pumpkin();
MeshAsset pumpkinStem();
MeshAsset pear();
MeshAsset stalk();
MeshAsset grape();
MeshAsset whelk();
/// Lies on a table whose top is at y = 0, and hangs over its edge at z = 0.
MeshAsset drapery();

} // namespace burin::still_life
