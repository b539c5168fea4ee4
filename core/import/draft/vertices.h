#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// Keeps the order of the rest. A triangle with an index out of range becomes three times noVertex.
void dropUnusedVertices(Mesh& mesh);

/// Joins the vertices that agree in every attribute, so that no kind of seam is lost. Keeps the order of the rest.
void joinIdenticalVertices(Mesh& mesh);

/// Pads or cuts each vertex's entries.
void resizeInfluences(SkinWeights& skin, size_t vertexCount, uint32_t perVertex);

/// Makes weights as SkinWeights promises them, with each joint once and below `jointCount`.
void normalizeInfluences(SkinWeights& skin, size_t vertexCount, size_t jointCount);

} // namespace burin
