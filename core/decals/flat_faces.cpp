#include "core/decals/flat_faces.h"

#include "core/mesh/grouping.h"
#include "core/mesh/weld.h"

namespace burin::decals {
namespace {

struct FlatTriangle {
    uint32_t index = 0;
    vec3 normal{0};
};

std::vector<FlatTriangle> flatTrianglesOf(const Mesh& mesh) {
    // The sides of a box may be shaded smooth, but then they are large.
    const double largeArea = 1e-3 * std::pow(boundsOf(mesh.positions).diagonal(), 2);
    std::vector<FlatTriangle> flat;
    for (uint32_t index = 0; index < mesh.triangles.size(); ++index) {
        const uvec3 corners = mesh.triangles[index];
        const auto agrees = [&](uint32_t vertex) {
            const vec3 difference = mesh.normals[vertex] - mesh.normals[corners.x];
            return glm::dot(difference, difference) < 1e-7F;
        };
        const vec3 across = areaVector(mesh, index);
        const double area = glm::length(dvec3(across)) / 2;
        if (area > 0 && (area > largeArea || (agrees(corners.y) && agrees(corners.z)))) {
            flat.push_back({index, normalizeOr(across, vec3(0))});
        }
    }
    return flat;
}

/// Triangles that run along a side in opposite ways lie next to each other. Those that run the same way overlap.
Grouping groupedByPlane(const Mesh& mesh, const Welding& welding, const std::vector<FlatTriangle>& flat) {
    std::vector<uint32_t> starts;
    starts.reserve(3 * flat.size());
    for (const FlatTriangle& triangle : flat) {
        for (int corner = 0; corner < 3; ++corner) {
            starts.push_back(welding.pointOfVertex[mesh.triangles[triangle.index][corner]]);
        }
    }
    const auto endOf = [&](uint32_t side) { return starts[side - side % 3 + (side + 1) % 3]; };
    const IndexLists sidesFrom(starts, welding.pointCount);
    GroupJoiner faces(flat.size());
    for (uint32_t side = 0; side < starts.size(); ++side) {
        // Of a side and its twin, the one that ends at the quieter point looks for the other. This spares a fan's hub.
        const std::span<const uint32_t> twins = sidesFrom[endOf(side)];
        if (twins.size() > sidesFrom[starts[side]].size()) {
            continue;
        }
        for (const uint32_t twin : twins) {
            if (endOf(twin) == starts[side] && glm::distance(flat[side / 3].normal, flat[twin / 3].normal) < 1e-3F) {
                faces.join(side / 3, twin / 3);
            }
        }
    }
    return faces.groups();
}

void markSheets(std::vector<Face>& faces, const Mesh& mesh, const Welding& welding) {
    std::vector<int> uses(welding.pointCount, 0);
    const auto count = [&](uvec3 triangle, int change) {
        for (const uint32_t vertex : {triangle.x, triangle.y, triangle.z}) {
            uses[welding.pointOfVertex[vertex]] += change;
        }
    };
    for (const uvec3 triangle : mesh.triangles) {
        count(triangle, 1);
    }
    for (Face& face : faces) {
        std::ranges::for_each(face.triangles, [&](uint32_t index) { count(mesh.triangles[index], -1); });
        face.isSheet = std::ranges::all_of(face.triangles, [&](uint32_t index) {
            const uvec3 corners = mesh.triangles[index];
            return uses[welding.pointOfVertex[corners.x]] + uses[welding.pointOfVertex[corners.y]] +
                       uses[welding.pointOfVertex[corners.z]] ==
                   0;
        });
        std::ranges::for_each(face.triangles, [&](uint32_t index) { count(mesh.triangles[index], 1); });
    }
}

} // namespace

std::vector<Face> facesOf(const Mesh& mesh) {
    const std::vector<FlatTriangle> flat = flatTrianglesOf(mesh);
    if (flat.empty()) {
        return {};
    }
    const Welding welding = weldByPosition(mesh.positions);
    const Grouping grouping = groupedByPlane(mesh, welding, flat);
    std::vector<Face> faces(grouping.count);
    for (size_t index = 0; index < flat.size(); ++index) {
        faces[grouping.groupOf[index]].triangles.push_back(flat[index].index);
    }
    markSheets(faces, mesh, welding);
    measureFaces(faces, mesh.positions, mesh.triangles);
    std::ranges::stable_sort(faces, std::greater(), &Face::area);
    return faces;
}

void measureFaces(std::vector<Face>& faces, std::span<const vec3> positions, std::span<const uvec3> triangles) {
    for (Face& face : faces) {
        dvec3 across(0);
        dvec3 moment(0);
        double area = 0;
        face.box = {};
        for (const uint32_t index : face.triangles) {
            const dvec3 a(positions[triangles[index].x]);
            const dvec3 b(positions[triangles[index].y]);
            const dvec3 c(positions[triangles[index].z]);
            const dvec3 own = glm::cross(b - a, c - a) / 2.0;
            across += own;
            area += glm::length(own);
            moment += (a + b + c) / 3.0 * glm::length(own);
            for (const dvec3& corner : {a, b, c}) {
                face.box.add(corner);
            }
        }
        face.normal = area > 0 ? normalizeOr(across / area, vec3(0)) : vec3(0);
        face.point = area > 0 ? moment / area : face.box.center();
        face.area = float(area);
    }
}

} // namespace burin::decals
