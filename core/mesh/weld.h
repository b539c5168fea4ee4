#pragma once

#include "core/mesh/mesh.h"

#include <span>

namespace burin {

/// Vertices that share a position count as one point, so that UV and normal seams do not divide the surface.
struct Welding {
    std::vector<uint32_t> pointOfVertex;
    uint32_t pointCount = 0;
};

/// Joins positions that lie within about a millionth of the diagonal of each other. Points are numbered in the order
/// of their first vertices.
Welding weldByPosition(const std::vector<vec3>& positions);

/// The same points, numbered as the triangles first use them. A scan's vertices come in no order, and a loop over
/// points in theirs would wait for memory at every step.
Welding weldAlongTriangles(const Mesh& mesh);

/// Lists of indices, one for each key, in one allocation.
class IndexLists {
public:
    IndexLists() = default;
    /// List `k` holds, ascending, every `i` for which `keys[i]` is `k`.
    IndexLists(const std::vector<uint32_t>& keys, size_t keyCount);

    size_t size() const { return m_starts.size() - 1; }
    std::span<const uint32_t> operator[](size_t key) const {
        return {m_indices.data() + m_starts[key], m_indices.data() + m_starts[key + 1]};
    }

private:
    std::vector<uint32_t> m_starts{0};
    std::vector<uint32_t> m_indices;
};

/// For each point, the corners that meet there. Corner `c` is corner `c % 3` of triangle `c / 3`.
IndexLists cornersOfPoints(const Mesh& mesh, const Welding& welding);

} // namespace burin
