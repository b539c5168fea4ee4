#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// Each triangle's place in an order that keeps neighbours together and parts where they are. Scans often come in no
/// order, which costs a renderer three times the vertex work.
std::vector<uint32_t> spatialPlaces(const Mesh& mesh);

} // namespace burin
