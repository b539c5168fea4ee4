#include "core/form/curved_patches.h"

#include "core/form/smooth_surface.h"
#include "core/mesh/corners.h"
#include "core/mesh/weld.h"

#include <unordered_map>

namespace burin {
namespace {

bool isFaceted(const Mesh& mesh) {
    const auto isFlat = [&](uvec3 corners) {
        const vec3 first = mesh.normals[corners.x];
        return std::min(glm::dot(first, mesh.normals[corners.y]), glm::dot(first, mesh.normals[corners.z])) > 0.9999F;
    };
    return double(std::ranges::count_if(mesh.triangles, isFlat)) > 0.95 * double(mesh.triangles.size());
}

/// What the triangles along one edge ask of it.
struct EdgeBow {
    vec3 sum{0};
    vec3 firstNormal{0};
    float agreement = 0;
};

} // namespace

CurvedPatches::CurvedPatches(const Mesh& mesh) : m_mesh(mesh), m_wasFaceted(isFaceted(mesh)) {
    // Where the author has told smooth edges from hard ones, that stands. Otherwise the angle decides.
    const SmoothPoints points(mesh, m_wasFaceted ? 55 : 10);
    for (const uint32_t point : points.ofVertex) {
        m_normals.push_back(points.normals[point]);
    }

    const Welding welding = weldByPosition(mesh.positions);
    std::unordered_map<uint64_t, EdgeBow> edges;
    std::vector<const EdgeBow*> edgeOfSide;
    for (uint32_t side = 0; side < mesh.triangles.size() * 3; ++side) {
        const uint32_t from = vertexOfCorner(mesh, side);
        const uint32_t to = vertexOfCorner(mesh, nextCorner(side));
        const auto [low, high] = std::minmax(welding.pointOfVertex[from], welding.pointOfVertex[to]);
        EdgeBow& edge = edges[uint64_t(low) << 32 | high];
        const vec3 along = mesh.positions[to] - mesh.positions[from];
        const vec3 normal = normalizeOr(m_normals[from] + m_normals[to], m_normals[from]);
        // An eighth would follow a gentle arc exactly. Coarse ones want a little more.
        edge.sum += 0.14F * (glm::dot(along, m_normals[to]) * m_normals[to] -
                             glm::dot(along, m_normals[from]) * m_normals[from]);
        edge.firstNormal = edge.agreement == 0 ? normal : edge.firstNormal;
        // Bows along one normal average; those of faces at right angles add up, so a drum's rim stays in its lid.
        edge.agreement += std::abs(glm::dot(normal, edge.firstNormal));
        edgeOfSide.push_back(&edge);
    }
    for (const EdgeBow* edge : edgeOfSide) {
        m_bows.push_back(edge->sum / edge->agreement);
    }
}

vec3 CurvedPatches::offsetAt(const SurfacePoint& point) const {
    const vec3 at = point.barycentric;
    const vec3* bows = &m_bows[size_t(point.triangle) * 3];
    return 4.0F * (at.x * at.y * bows[0] + at.y * at.z * bows[1] + at.z * at.x * bows[2]);
}

vec3 CurvedPatches::normalAt(const SurfacePoint& point) const {
    return normalizeOr(interpolate(m_mesh, m_normals, point), m_normals[m_mesh.triangles[point.triangle].x]);
}

} // namespace burin
