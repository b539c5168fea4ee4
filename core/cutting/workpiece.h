#pragma once

#include "core/base/progress.h"
#include "core/mesh/adjacency.h"
#include "core/mesh/vertex_blend.h"
#include "core/scene/mesh_asset.h"

#include <functional>

namespace burin {

/// A part of a mesh that is being refined, cut and painted. Refining and cutting change nothing that shows: the shape,
/// UVs, skin, morphs, paint and lines all stay as they are, and the mesh stays closed.
class Workpiece {
public:
    struct Coat {
        vec4 direction{0, 1, 0, 1};
        VertexPaint paint;
    };
    struct Vertex {
        uint32_t point = 0; ///< The same for all vertices at one place.
        vec4 baked{0, 1, 0, 1};
        Coat now;
        Coat before;
    };
    struct Face {
        uvec3 vertices{0};
        uint32_t origin = 0; ///< The triangle of the mesh that it is a piece of.
        uint32_t part = 0;
        bool open = false; ///< If not, it only borders on the work, and is split no more than that takes.
        bool chosen = false;
        bool marked = false; ///< A second choice, for work that takes two cuts.
        LineTriangle lines;
        LineTriangle linesBefore;
    };
    using Flag = bool Face::*;

    /// Opens these triangles.
    Workpiece(const MeshAsset& asset, const Adjacency& adjacency, std::span<const uint32_t> triangles);

    const MeshAsset& source() const { return m_source; }
    /// The attributes of the vertices. It has no triangles.
    const Mesh& attributes() const { return m_mesh; }
    vec3 positionOf(uint32_t vertex) const { return m_points[vertices[vertex].point]; }
    size_t pointCount() const { return m_points.size(); }
    /// For each point, so that hard edges leave no trace in the paint.
    std::vector<vec3> pointNormals() const;
    /// Positions, normals and triangles.
    Mesh shape() const;
    void setColor(uint32_t vertex, vec4 color) { m_mesh.colors[vertex] = color; }

    /// Splits the sides of open faces at the share of the way that `where` gives, unless that is 0. Returns whether
    /// there were any.
    bool splitSides(const std::function<float(const Face&, uint32_t from, uint32_t to)>& where);
    /// Halves sides until none is long.
    void refine(const std::function<bool(const Face&, uint32_t from, uint32_t to)>& isLong,
                const Progress& progress = {});
    /// Cuts the open faces where a field passes zero, and flags those where it is above. Of the values that faces give
    /// for one vertex the largest counts; a face that gives NaN stays out. A cut within `snap` of a vertex goes through
    /// it.
    void cutAlong(const std::function<float(const Face&, int corner)>& field, float snap, Flag flag = &Face::chosen);
    /// Gives the flagged faces their own copies of the vertices that they share with others.
    void separate(Flag flag = &Face::chosen);
    /// The same for any number of groups, of which `groups` gives each face one.
    void separate(const std::vector<uint32_t>& groups);
    uint32_t copyOf(uint32_t vertex);
    /// Visits each vertex of the flagged faces once, with one of those.
    void forVertices(Flag flag, const std::function<void(const Face&, uint32_t vertex)>& visit) const;
    /// Makes the present paint and lines those that further work starts from.
    void keepAsBefore();
    /// Which vertex of the mesh it is, for one that is not new.
    uint32_t sourceOf(uint32_t vertex) const { return m_sources[vertex]; }
    /// The two vertices between which a new one lies.
    const VertexBlend& parentsOf(uint32_t vertex) const { return m_blends[vertex - m_sources.size()]; }

    /// The source with all that was done. Faces may have been given parts that it did not have.
    MeshAsset result() const;

    std::vector<Vertex> vertices;
    std::vector<Face> faces;

private:
    struct Splitter;

    uint32_t addVertex(uint32_t from, uint32_t to, float along, uint32_t point);
    uint32_t vertexInResult(uint32_t vertex) const;
    void storeVertices(MeshAsset& asset) const;
    void storeShape(MeshAsset& asset) const;

    MeshAsset m_source;
    Mesh m_mesh;
    std::vector<vec3> m_points;
    std::vector<uint32_t> m_sources;   ///< For the first vertices, which they are in the mesh;
    std::vector<VertexBlend> m_blends; ///< for the others, how they were made.
    float m_leastSnap = 0;
};

/// Also where the asset has no paint field: directions that differ from the baked ones count as brushed.
VertexPaint paintOf(const MeshAsset& asset, size_t vertex);
bool isLockedTriangle(const MeshAsset& asset, size_t triangle);
uint32_t partOfTriangle(const Mesh& mesh, size_t triangle);

} // namespace burin
