#pragma once

#include "core/export/mesh/glb_builder.h"
#include "core/export/mesh/glb_writer.h"

namespace burin {

/// Writes the arrays of a mesh, and returns a primitive without a material for each part; empty for an empty part.
std::vector<QJsonObject> addGlbGeometry(GlbBuilder& glb, const MeshAsset& asset, bool skinned,
                                        const GlbOptions& options, std::vector<CornerAttribute> attributes);

} // namespace burin
