#pragma once

#include "core/import/draft/model_draft.h"

#include <span>

namespace burin {

/// Indices into VertexPools.
struct PoolCorner {
    uint32_t position = noVertex;
    uint32_t uv = noVertex;
    uint32_t normal = noVertex;
    bool operator==(const PoolCorner&) const = default;
    bool operator<(const PoolCorner& other) const {
        return std::tie(position, uv, normal) < std::tie(other.position, other.uv, other.normal);
    }
};

/// The attributes of a format in which each corner of a face picks its own.
class VertexPools {
public:
    std::vector<dvec3> positions;
    std::vector<vec4> colors; ///< Indexed like the positions.
    std::vector<vec3> normals;
    std::vector<vec2> uvs;

    /// Appends three corners for each triangle of the face. Returns false for a face that is too short or names a
    /// position that does not exist.
    bool addFace(std::span<const PoolCorner> face, std::vector<PoolCorner>& corners);

    /// Adds an object to the draft, with one part for each list of corners. A mesh so far from the origin that floats
    /// would spoil it is centred, and its node takes the offset.
    void addObject(ModelDraft& draft, const QString& name, std::vector<std::vector<PoolCorner>> parts,
                   std::vector<Surface> surfaces) const;

private:
    std::vector<dvec3> m_facePoints;
    std::vector<uvec3> m_faceTriangles;
    size_t m_triangleCount = 0;
};

} // namespace burin
