#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// Whether every piece of the mesh is closed, with its triangles counter-clockwise from outside. From outside such a
/// mesh, no triangle that faces away can be seen.
bool isSolid(const Mesh& mesh);

} // namespace burin
