#pragma once

#include "core/mesh/grouping.h"
#include "core/mesh/weld.h"

namespace burin {

/// A mesh welded by position and gathered into cells of about equal size, a few thousand to each connected piece.
/// Directions are worked out on the cells, so they depend on neither seams nor tessellation, and cost little more for
/// a million triangles than for ten thousand. Where the mesh is coarse, each point is a cell.
struct SurfaceGraph {
    struct Cell {
        vec3 center{0};
        float area = 0; ///< As a share of its piece's area. Lengths on the graph are in roots of that area.
        uint32_t piece = 0;
    };
    struct Link {
        uint32_t from = 0;
        uint32_t to = 0;
        float weight = 0; ///< The length of the cells' common border over the distance between them.
    };

    Welding welding;
    std::vector<vec3> points;      ///< Centred and scaled to a diagonal of 1.
    std::vector<uvec3> triangles;  ///< The mesh's triangles, by point.
    std::vector<float> pointAreas; ///< In the units of Cell::area.
    std::vector<uint32_t> cellOfPoint;
    std::vector<Cell> cells;
    std::vector<Link> links;
    IndexLists linkEnds; ///< For each cell, twice the index of each link that leaves it, plus one if it arrives.
    std::vector<float> pieceSizes; ///< The root of each piece's area.

    uint32_t cellOfVertex(size_t vertex) const { return cellOfPoint[welding.pointOfVertex[vertex]]; }
    uint32_t pieceOfTriangle(size_t triangle) const { return cells[cellOfPoint[triangles[triangle].x]].piece; }
    uint32_t cellAcross(uint32_t linkEnd) const {
        const Link& link = links[linkEnd / 2];
        return std::array{link.to, link.from}[linkEnd % 2];
    }
    /// Along the triangle's normal, and twice its area long.
    vec3 areaVector(size_t triangle) const {
        const uvec3 corners = triangles[triangle];
        return glm::cross(points[corners.y] - points[corners.x], points[corners.z] - points[corners.x]);
    }
};

/// The radius of a cell, in roots of its piece's area.
constexpr float cellRadius = 0.014F;

SurfaceGraph buildSurfaceGraph(const Mesh& mesh);

/// A unit direction for each vertex of the mesh, blended smoothly from those of the cells whatever their signs.
std::vector<vec3> directionsAtVertices(const SurfaceGraph& graph, const std::vector<vec3>& cellDirections);

} // namespace burin
