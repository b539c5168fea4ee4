#pragma once

#include "core/mesh/vertex_blend.h"

namespace burin {

/// For each vertex that cutting has added to a mesh, where it lies on the mesh as it was. They follow its own vertices.
std::vector<VertexBlend> blendsOfNewVertices(const Mesh& cut, const Mesh& uncut);

} // namespace burin
