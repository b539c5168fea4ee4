#pragma once

#include "core/scene/mesh_asset.h"

namespace burin {

/// Where directions from vertex colours jump between neighbouring vertices along a whole border, cuts the mesh along a
/// smooth curve between them, so that each side keeps its own. The colours of the new vertices say the same.
void cutAlongColorBorders(MeshAsset& asset);

} // namespace burin
