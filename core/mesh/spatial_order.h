#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// Each triangle's place in an order that keeps neighbours together and parts where they are. Scans often come in no
/// order, which costs a renderer three times the vertex work.
std::vector<uint32_t> spatialPlaces(const Mesh& mesh);

/// Puts the triangles in that order if they come in none, which speeds up all that walks them. Vertices keep theirs.
void gatherScatteredTriangles(Mesh& mesh);

} // namespace burin
