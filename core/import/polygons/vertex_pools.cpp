#include "core/import/polygons/vertex_pools.h"

#include "core/import/draft/faults.h"
#include "core/mesh/corners.h"
#include "core/mesh/spatial_order.h"
#include "core/mesh/triangulate.h"
#include "core/mesh/weld.h"

namespace burin {
namespace {

dvec3 offsetForPrecision(const std::vector<dvec3>& positions, const std::vector<PoolCorner>& vertices) {
    constexpr double farDiagonals = 32;
    Bounds bounds;
    for (const PoolCorner& vertex : vertices) {
        if (const dvec3 point = positions[vertex.position]; std::isfinite(glm::dot(point, point))) {
            bounds.add(point);
        }
    }
    return glm::length(bounds.center()) > farDiagonals * bounds.diagonal() ? bounds.center() : dvec3(0);
}

/// The order that brings equal corners together, and the vertices into the order of the file.
std::vector<uint32_t> sortedPlaces(const std::vector<PoolCorner>& corners) {
    if (corners.empty()) {
        return {};
    }
    // Positions are dealt into buckets in linear time, which leaves little to compare.
    const auto [lowest, highest] = std::ranges::minmax(corners, {}, &PoolCorner::position);
    const size_t width = (highest.position - lowest.position) / corners.size() + 1;
    std::vector<uint32_t> keys(corners.size());
    std::ranges::transform(corners, keys.begin(), [&, first = lowest.position](const PoolCorner& corner) {
        return uint32_t((corner.position - first) / width);
    });
    const IndexLists buckets(keys, (highest.position - lowest.position) / width + 1);
    std::vector<uint32_t> places;
    places.reserve(corners.size());
    for (size_t bucket = 0; bucket < buckets.size(); ++bucket) {
        const auto start = places.insert(places.end(), buckets[bucket].begin(), buckets[bucket].end());
        const auto isBefore = [&](uint32_t left, uint32_t right) { return corners[left] < corners[right]; };
        if (!std::is_sorted(start, places.end(), isBefore)) {
            std::sort(start, places.end(), isBefore);
        }
    }
    return places;
}

/// Empty if no vertex has an entry in the pool.
template <class T>
std::vector<T> pickedFromPool(const std::vector<T>& pool, const std::vector<PoolCorner>& vertices,
                              uint32_t PoolCorner::* index, T fallback) {
    std::vector<T> values;
    for (size_t vertex = 0; vertex < vertices.size(); ++vertex) {
        if (vertices[vertex].*index < pool.size()) {
            values.resize(vertices.size(), fallback);
            values[vertex] = pool[vertices[vertex].*index];
        }
    }
    return values;
}

} // namespace

bool VertexPools::addFace(std::span<const PoolCorner> face, std::vector<PoolCorner>& corners) {
    m_facePoints.clear();
    for (const PoolCorner& corner : face) {
        if (corner.position >= positions.size()) {
            return false;
        }
        m_facePoints.push_back(positions[corner.position]);
    }
    if (face.size() < 3) {
        return false;
    }
    m_triangleCount += face.size() - 2;
    requireTriangleLimit(double(m_triangleCount));
    triangulateFace(m_facePoints, m_faceTriangles);
    for (const uvec3 triangle : m_faceTriangles) {
        corners.insert(corners.end(), {face[triangle.x], face[triangle.y], face[triangle.z]});
    }
    return true;
}

void VertexPools::addObject(ModelDraft& draft, const QString& name, std::vector<std::vector<PoolCorner>> parts,
                            std::vector<Surface> surfaces) const {
    Mesh mesh;
    std::vector<PoolCorner> corners;
    for (std::vector<PoolCorner>& part : parts) {
        mesh.parts.push_back({uint32_t(corners.size() / 3), uint32_t(part.size() / 3)});
        corners.insert(corners.end(), part.begin(), part.end());
        part = std::vector<PoolCorner>();
    }
    std::vector<PoolCorner> vertices;
    mesh.triangles.resize(corners.size() / 3);
    for (const uint32_t place : sortedPlaces(corners)) {
        if (vertices.empty() || vertices.back() != corners[place]) {
            vertices.push_back(corners[place]);
        }
        atCorner(mesh.triangles, place) = uint32_t(vertices.size() - 1);
    }
    const dvec3 offset = offsetForPrecision(positions, vertices);
    for (const PoolCorner& vertex : vertices) {
        mesh.positions.emplace_back(positions[vertex.position] - offset);
    }
    gatherScatteredTriangles(mesh);
    mesh.colors = pickedFromPool(colors, vertices, &PoolCorner::position, vec4(1));
    mesh.normals = pickedFromPool(normals, vertices, &PoolCorner::normal, vec3(0));
    mesh.uvs = pickedFromPool(uvs, vertices, &PoolCorner::uv, vec2(0));
    const Id id = draft.add({name, std::move(mesh), std::move(surfaces)});
    draft.scene.add(Node{.name = name, .transform = {.translation = offset}, .mesh = id});
}

} // namespace burin
