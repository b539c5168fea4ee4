#pragma once

#include "core/direction/piece_axes.h"

namespace burin {

/// Gives one constant direction, and so ruled lines, to each face between hard edges that is flat, extruded, conical or
/// a bevelled box. Flat faces get lines parallel to their edges; holes and bosses are ringed. The facets of a coarse
/// organic model are left alone. `directions` has one entry for each vertex.
void ruleMachinedFaces(const Mesh& mesh, const SurfaceGraph& graph, const std::vector<PieceAxes>& pieces,
                       std::vector<vec3>& directions);

} // namespace burin
