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

/// What the first two triangles along one edge ask of it.
struct EdgeBow {
    std::array<vec3, 2> bows{};
    std::array<vec3, 2> normals{};
    size_t count = 0;

    /// Across a hard edge it gives each side its own rise, so a drum's rim stays in its lid.
    vec3 agreed() const {
        const float cosine = glm::dot(normals[0], normals[1]);
        if (count < 2 || std::abs(cosine) > 0.9F) {
            return (bows[0] + bows[1]) / float(count);
        }
        const vec2 rises(glm::dot(bows[0], normals[0]), glm::dot(bows[1], normals[1]));
        return (normals[0] * (rises.x - cosine * rises.y) + normals[1] * (rises.y - cosine * rises.x)) /
               (1 - cosine * cosine);
    }
};

} // namespace

CurvedPatches::CurvedPatches(const Mesh& mesh, float degrees) : m_mesh(mesh) {
    // Where the author has told smooth edges from hard ones, that stands. Otherwise the angle decides.
    const SmoothPoints points(mesh, std::max(degrees, isFaceted(mesh) ? 55.0F : 1.0F));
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
        if (edge.count < 2) {
            edge.normals.at(edge.count) = normalizeOr(m_normals[from] + m_normals[to], m_normals[from]);
            // An eighth would follow a gentle arc exactly. Coarse ones want a little more.
            edge.bows.at(edge.count++) = 0.14F * (glm::dot(along, m_normals[to]) * m_normals[to] -
                                                  glm::dot(along, m_normals[from]) * m_normals[from]);
        }
        edgeOfSide.push_back(&edge);
    }
    for (const EdgeBow* edge : edgeOfSide) {
        m_bows.push_back(edge->agreed());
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
