#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// Makes room for at least `perVertex` weights on each vertex of a skinned mesh.
void widenSkin(SkinWeights& skin, uint32_t perVertex);

/// Appends a vertex with all attributes halfway between those of two others.
void appendMidpoint(Mesh& mesh, uint32_t a, uint32_t b);

} // namespace burin
