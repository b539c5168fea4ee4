#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// Gives a normal to each vertex whose own is zero: smooth across gentle edges, and split at creases. Triangles
/// without normals are first wound like most of their neighbours.
void makeMissingNormals(Mesh& mesh);

} // namespace burin
