#pragma once

#include "core/mesh/weld.h"
#include "core/outlines/sheets.h"
#include "core/shading/line_layout.h"
#include "render/geometry/vertex_looks.h"
#include "render/gl/handle.h"

#include <unordered_map>

namespace burin {

/// A mesh in one line layout and one pose, as the GPU draws it. Positions are relative to origin() and in units of
/// diagonal(), so floats hold them equally well at any scale and distance.
class GpuMesh {
public:
    /// Uploads what differs from last time. After a brush dab that is only the triangles which it touched.
    void update(const MeshAsset& asset, const LineLayout& layout, const Deformation& deformation, bool withSheets);

    /// Leaves the vertex array bound, for the caller to add its instances.
    void bind() const { glBindVertexArray(m_array); }

    /// Where the indices of a part's wires that are thinner than so many diagonals start, and how many they are.
    std::pair<size_t, size_t> wireIndices(MeshPart part, double thickness) const;

    /// From uploaded positions to the object's space.
    dmat4 objectFromUploaded() const;
    /// Of the uploaded positions.
    const Bounds& bounds() const { return m_bounds; }
    /// As they are uploaded, but numbered as the mesh's own vertices.
    std::span<const vec3> positions() const { return m_positions; }
    std::span<const uvec3> triangles() const { return m_mesh->triangles; }
    const MeshRef& source() const { return m_mesh; }
    /// Where a triangle lies in the index buffer. It stays within its part.
    uint32_t placeOf(uint32_t triangle) const { return m_placeOfTriangle[triangle]; }
    /// In mesh space: the point from which rest positions count, and their unit.
    dvec3 restOrigin() const { return m_center; }
    double diagonal() const { return m_diagonal; }
    /// In diagonals.
    vec2 periods() const { return dvec2(m_lines.period) / m_diagonal; }
    /// Whether the sides of its triangles that face inwards are hidden. A bent mesh may have turned them out.
    bool isSolid() const { return m_isSolid && m_deformation.isRigid(); }
    /// Whether every normal points to the front of its triangles.
    bool isWoundWithNormals() const { return m_isWoundWithNormals && m_deformation.isRigid(); }
    /// Known only with its sheets.
    bool hasBorders() const { return m_sheets.hasBorders; }
    /// False only if no vertex has a painted mask or tone.
    bool mayBeMasked() const { return m_mayBeMasked; }
    /// False only if no two sets of lines overlap anywhere.
    bool mayOverlap() const { return m_mayOverlap; }
    /// Changes whenever the shape does, and is never used twice.
    uint64_t shapeRevision() const { return m_shapeRevision; }

private:
    /// Corners of the mesh that agree in vertex and coordinates share one of these.
    struct Source {
        uint32_t vertex;
        LineCorner corner;
    };
    struct Vertex;

    void rebuild();
    bool patch(std::vector<size_t> triangles, const std::vector<size_t>& vertices);
    void uploadAllVertices();
    void notePaintOn(const Vertex& vertex);
    Vertex vertexOf(const Source& source) const;

    MeshRef m_mesh;
    LineLayout m_layout;
    Deformation m_deformation;
    DirectionField m_directions;
    PaintField m_paint;
    LineField m_solvedLines;
    LineField m_lines;
    VertexLooks m_looks;
    Sheets m_sheets; ///< Empty unless they were asked for.
    PagedArray<vec4> m_relief;
    std::vector<vec3> m_positions;

    dvec3 m_center{0};
    double m_diagonal = 1;
    vec3 m_shift{0}; ///< Of the posed mesh from the bind pose, roughly.
    Bounds m_bounds;
    uint64_t m_shapeRevision = 0;
    bool m_isSolid = false;
    bool m_isWoundWithNormals = false;
    bool m_mayBeMasked = false;
    bool m_mayOverlap = false;

    std::vector<uint32_t> m_placeOfTriangle; ///< In the index buffer.
    std::vector<Source> m_sources;
    size_t m_capacity = 0;
    std::unordered_map<size_t, uint32_t>
        m_patchedTriangles; ///< The first of the three vertices that each has to itself.
    IndexLists m_cornersOfVertex;

    gl::VertexArray m_array;
    gl::Buffer m_vertices;
    gl::Buffer m_indices;
};

} // namespace burin
