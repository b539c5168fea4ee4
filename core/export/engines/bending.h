#pragma once

#include "core/mesh/vertex_blend.h"
#include "core/scene/pose.h"

namespace burin {

std::vector<vec3> deformedPositions(const Mesh& mesh, const Deformation& deformation);

/// A point moves with the blend of its corners' weights, and the triangle with each corner's own. This is about how far
/// the two come apart when the bones turn a radian against each other.
float skinSlipAt(const Mesh& mesh, const VertexBlend& place);

} // namespace burin
