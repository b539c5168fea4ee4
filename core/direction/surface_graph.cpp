#include "core/direction/surface_graph.h"

#include "core/base/parallel.h"
#include "core/mesh/corners.h"

namespace burin {
namespace {

constexpr uint32_t noCell = std::numeric_limits<uint32_t>::max();

void weldInto(SurfaceGraph& graph, const Mesh& mesh) {
    graph.welding = weldAlongTriangles(mesh);
    const std::vector<uint32_t>& pointOf = graph.welding.pointOfVertex;
    const Bounds bounds = boundsOf(mesh.positions);
    const dvec3 center = bounds.center();
    const double scale = bounds.diagonal() > 0 ? 1 / bounds.diagonal() : 1;
    graph.points.resize(graph.welding.pointCount);
    for (size_t vertex = 0; vertex < pointOf.size(); ++vertex) {
        graph.points[pointOf[vertex]] = (dvec3(mesh.positions[vertex]) - center) * scale;
    }
    graph.triangles.reserve(mesh.triangles.size());
    for (const uvec3 triangle : mesh.triangles) {
        graph.triangles.emplace_back(pointOf[triangle.x], pointOf[triangle.y], pointOf[triangle.z]);
    }
}

Grouping measurePieces(SurfaceGraph& graph) {
    // Keeps points that no triangle uses, and pieces without area, out of every division by zero.
    constexpr float leastArea = 1e-20F;
    GroupJoiner joiner(graph.points.size());
    graph.pointAreas.assign(graph.points.size(), leastArea);
    for (size_t triangle = 0; triangle < graph.triangles.size(); ++triangle) {
        const uvec3 corners = graph.triangles[triangle];
        const float share = glm::length(graph.areaVector(triangle)) / 6;
        for (int corner = 0; corner < 3; ++corner) {
            graph.pointAreas[corners[corner]] += share;
        }
        joiner.join(corners.x, corners.y);
        joiner.join(corners.x, corners.z);
    }
    Grouping pieces = joiner.groups();
    std::vector<double> areas(pieces.count);
    for (size_t point = 0; point < graph.points.size(); ++point) {
        areas[pieces.groupOf[point]] += graph.pointAreas[point];
    }
    for (size_t point = 0; point < graph.points.size(); ++point) {
        graph.pointAreas[point] /= float(areas[pieces.groupOf[point]]);
    }
    for (const double area : areas) {
        graph.pieceSizes.push_back(float(std::sqrt(area)));
    }
    return pieces;
}

/// Grows each cell along the surface, so that it never spans the gap between two fingers.
void growCells(SurfaceGraph& graph, const Grouping& pieces, const IndexLists& corners) {
    graph.cellOfPoint.assign(graph.points.size(), noCell);
    std::vector<uint32_t> members;
    for (uint32_t seed = 0; seed < graph.points.size(); ++seed) {
        if (graph.cellOfPoint[seed] != noCell) {
            continue;
        }
        SurfaceGraph::Cell cell{.piece = pieces.groupOf[seed]};
        const float radius = cellRadius * graph.pieceSizes[cell.piece];
        graph.cellOfPoint[seed] = uint32_t(graph.cells.size());
        members.assign(1, seed);
        dvec3 sum(0);
        for (size_t next = 0; next < members.size(); ++next) {
            const uint32_t point = members[next];
            cell.area += graph.pointAreas[point];
            sum += dvec3(graph.points[point]) * double(graph.pointAreas[point]);
            for (const uint32_t corner : corners[point]) {
                const uint32_t other = atCorner(graph.triangles, nextCorner(corner));
                if (graph.cellOfPoint[other] == noCell &&
                    glm::distance(graph.points[other], graph.points[seed]) < radius) {
                    graph.cellOfPoint[other] = graph.cellOfPoint[seed];
                    members.push_back(other);
                }
            }
        }
        cell.center = sum / double(cell.area);
        graph.cells.push_back(cell);
    }
}

/// For each side of a triangle that joins two cells, its share of their border: half the cotangent times its length.
std::vector<SurfaceGraph::Link> borderPieces(const SurfaceGraph& graph) {
    std::vector<SurfaceGraph::Link> borders;
    for (size_t triangle = 0; triangle < graph.triangles.size(); ++triangle) {
        const uvec3 corners = graph.triangles[triangle];
        for (int side = 0; side < 3; ++side) {
            const uint32_t from = graph.cellOfPoint[corners[side]];
            const uint32_t to = graph.cellOfPoint[corners[(side + 1) % 3]];
            if (from == to) {
                continue;
            }
            const vec3 apex = graph.points[corners[(side + 2) % 3]];
            const vec3 a = graph.points[corners[side]] - apex;
            const vec3 b = graph.points[corners[(side + 1) % 3]] - apex;
            const float cotangent = glm::dot(a, b) / std::max(glm::length(glm::cross(a, b)), 1e-30F);
            borders.push_back({std::min(from, to), std::max(from, to),
                               std::clamp(cotangent, -100.0F, 100.0F) / 2 * glm::distance(a, b)});
        }
    }
    return borders;
}

void linkCells(SurfaceGraph& graph) {
    const std::vector<SurfaceGraph::Link> borders = borderPieces(graph);
    std::vector<uint32_t> keys(borders.size());
    std::ranges::transform(borders, keys.begin(), &SurfaceGraph::Link::from);
    const IndexLists bordersOfCell(keys, graph.cells.size());
    std::vector<uint32_t> linkTo(graph.cells.size(), noCell);
    for (uint32_t cell = 0; cell < graph.cells.size(); ++cell) {
        for (const uint32_t index : bordersOfCell[cell]) {
            uint32_t& link = linkTo[borders[index].to];
            if (link == noCell || graph.links[link].from != cell) {
                link = uint32_t(graph.links.size());
                graph.links.push_back({cell, borders[index].to, 0});
            }
            graph.links[link].weight += borders[index].weight;
        }
    }
    keys.clear();
    for (SurfaceGraph::Link& link : graph.links) {
        const SurfaceGraph::Cell& from = graph.cells[link.from];
        const float least = cellRadius / 4 * graph.pieceSizes[from.piece];
        link.weight /= std::max(glm::distance(from.center, graph.cells[link.to].center), least);
        link.weight = std::clamp(link.weight, 1e-3F, 1e3F);
        keys.insert(keys.end(), {link.from, link.to});
    }
    graph.linkEnds = IndexLists(keys, graph.cells.size());
}

vec3 directionAtPoint(const SurfaceGraph& graph, const std::vector<vec3>& cellDirections, size_t point) {
    const uint32_t home = graph.cellOfPoint[point];
    const float reach = 1.7F * cellRadius * graph.pieceSizes[graph.cells[home].piece];
    const auto share = [&](uint32_t cell) {
        const vec3 offset = (graph.points[point] - graph.cells[cell].center) / reach;
        const float falloff = std::max(1 - glm::dot(offset, offset), 0.0F);
        return alignedWith(cellDirections[cell], cellDirections[home]) * (falloff * falloff * graph.cells[cell].area);
    };
    vec3 sum = share(home);
    for (const uint32_t end : graph.linkEnds[home]) {
        sum += share(graph.cellAcross(end));
    }
    return normalizeOr(sum, cellDirections[home]);
}

} // namespace

SurfaceGraph buildSurfaceGraph(const Mesh& mesh) {
    SurfaceGraph graph;
    weldInto(graph, mesh);
    growCells(graph, measurePieces(graph), cornersOfPoints(mesh, graph.welding));
    linkCells(graph);
    return graph;
}

std::vector<vec3> directionsAtVertices(const SurfaceGraph& graph, const std::vector<vec3>& cellDirections) {
    std::vector<vec3> atPoints(graph.points.size());
    parallelFor(atPoints.size(), 8192, [&](size_t begin, size_t end) {
        for (size_t point = begin; point < end; ++point) {
            atPoints[point] = directionAtPoint(graph, cellDirections, point);
        }
    });
    std::vector<vec3> directions(graph.welding.pointOfVertex.size());
    std::ranges::transform(graph.welding.pointOfVertex, directions.begin(),
                           [&](uint32_t point) { return atPoints[point]; });
    return directions;
}

} // namespace burin
