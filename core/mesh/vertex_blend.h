#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// A point among up to three vertices. The weights sum to 1.
struct VertexBlend {
    uvec3 vertices;
    vec3 weights;

    static VertexBlend between(uint32_t from, uint32_t to, float along) {
        return {{from, to, to}, {1 - along, along, 0}};
    }

    template <class Values>
    auto of(const Values& values) const {
        return values[vertices.x] * weights.x + values[vertices.y] * weights.y + values[vertices.z] * weights.z;
    }
};

/// Makes room for at least so many joints on each vertex, since a blend has those of all its vertices.
void widenSkin(SkinWeights& skin, uint32_t perVertex);

/// Adds a vertex with every attribute blended, and returns its index.
uint32_t appendBlend(Mesh& mesh, const VertexBlend& blend);

/// The direction and mask at a blend. Directions have no sign, so they are aligned first.
template <class Field>
vec4 blendedDirection(const Field& field, const VertexBlend& blend) {
    const vec4 first = field[blend.vertices.x];
    vec4 sum(0);
    for (int corner = 0; corner < 3; ++corner) {
        const vec4 value = field[blend.vertices[corner]];
        sum += vec4(alignedWith(value, first), value.w) * blend.weights[corner];
    }
    return {normalizeOr(sum, first), sum.w};
}

} // namespace burin
