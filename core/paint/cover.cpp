#include "core/paint/cover.h"

namespace burin {
namespace {

/// In radii, from a stamp's centre.
float distanceToSide(const Cover::Stamp& stamp, vec3 from, vec3 to) {
    const vec3 start = stamp.dab.brushFromMesh * (from - stamp.centre);
    const vec3 way = stamp.dab.brushFromMesh * (to - from);
    return glm::length(start +
                       way * std::clamp(-glm::dot(start, way) / std::max(glm::dot(way, way), 1e-30F), 0.0F, 1.0F));
}

} // namespace

Cover::Cover(PaintSurfaceRef surface, MeshAsset asset, Limits limits)
    : m_surface(std::move(surface)), m_asset(std::move(asset)), m_limits(limits) {}

std::vector<uint32_t> Cover::add(const Dab& dab) {
    constexpr float reach = 1.02F;
    const Mesh& mesh = *m_surface->mesh;
    const vec3 normal = m_surface->normalAt(dab.point);
    const vec3 face = alignedWith(areaVector(mesh, dab.point.triangle), normal);
    const auto index = uint32_t(m_stamps.size());
    m_stamps.push_back({dab, m_surface->positionAt(dab.point), normal, glm::dot(face, dab.toEye) < 0 ? -1.0F : 1.0F});

    std::vector<uint32_t> reached;
    const auto take = [&](uint32_t triangle) {
        if (std::vector<uint32_t>& indices = m_indices[triangle]; indices.empty() || indices.back() != index) {
            indices.push_back(index);
            reached.push_back(triangle);
        }
    };
    take(dab.point.triangle);
    for (size_t next = 0; next < reached.size();) {
        const uint32_t first = reached[next++] * 3;
        for (uint32_t side = first; side < first + 3; ++side) {
            if (distanceToSide(m_stamps.back(), mesh.positions[vertexOfCorner(mesh, side)],
                               mesh.positions[vertexOfCorner(mesh, nextCorner(side))]) > reach) {
                continue;
            }
            const std::vector<uint32_t>& ring = m_surface->adjacency.nextSide;
            for (uint32_t other = ring[side]; other != side; other = ring[other]) {
                if (!m_limits.stopsAtSeams || !isSeam(side, other)) {
                    take(other / 3);
                }
            }
        }
    }
    std::erase_if(reached,
                  [&](uint32_t triangle) { return m_limits.sparesLocked && isLockedTriangle(m_asset, triangle); });
    return reached;
}

bool Cover::isSeam(uint32_t side, uint32_t other) const {
    constexpr float seamCosine = 0.97F; // Where the line solver, too, sees a seam.
    const Mesh& mesh = *m_surface->mesh;
    const uint32_t vertex = vertexOfCorner(mesh, side);
    const bool sameWay = m_surface->pointOf(vertex) == m_surface->pointOf(vertexOfCorner(mesh, other));
    const uint32_t twin = vertexOfCorner(mesh, sameWay ? other : nextCorner(other));
    return std::abs(glm::dot(vec3(m_asset.directions[vertex]), vec3(m_asset.directions[twin]))) < seamCosine &&
           vertex != twin;
}

std::span<const uint32_t> Cover::indicesOn(uint32_t triangle) const {
    const auto found = m_indices.find(triangle);
    return found != m_indices.end() ? found->second : std::span<const uint32_t>();
}

std::vector<uint32_t> Cover::triangles() const {
    std::vector<uint32_t> result;
    for (const auto& [triangle, indices] : m_indices) {
        if (!m_limits.sparesLocked || !isLockedTriangle(m_asset, triangle)) {
            result.push_back(triangle);
        }
    }
    std::ranges::sort(result);
    return result;
}

float Cover::depthIn(const Stamp& stamp, vec3 position, vec3 normal) const {
    const float depth = 1 - stamp.distanceTo(position);
    // A little past the silhouette, so that no rim of old lines stays along it.
    return m_limits.frontOnly ? std::min(depth, 3 * (stamp.side * glm::dot(normal, stamp.dab.toEye) + 0.1F)) : depth;
}

float Cover::depthAt(const Workpiece& piece, const Workpiece::Face& face, uint32_t vertex) const {
    float depth = -1e3F;
    for (const uint32_t index : indicesOn(face.origin)) {
        depth = std::max(depth, depthIn(m_stamps[index], piece.positionOf(vertex), piece.attributes().normals[vertex]));
    }
    return depth;
}

void Cover::refine(Workpiece& piece, float longest, const Progress& progress) const {
    const auto isLong = [&](const Workpiece::Face& face, uint32_t from, uint32_t to) {
        const vec3 start = piece.positionOf(from);
        const vec3 end = piece.positionOf(to);
        return std::ranges::any_of(indicesOn(face.origin), [&](uint32_t index) {
            const Stamp& stamp = m_stamps[index];
            const float excess = glm::length(stamp.dab.brushFromMesh * (end - start)) - longest;
            // Sides grow with their distance, but so slowly that no triangle can hold a stamp and keep all of its own.
            return excess > 0 && excess > distanceToSide(stamp, start, end) - 1;
        });
    };
    piece.refine(isLong, progress);
}

void Cover::cut(Workpiece& piece, float depth, Workpiece::Flag flag) const {
    float radius = std::numeric_limits<float>::max();
    for (const Stamp& stamp : m_stamps) {
        radius = std::min(radius, stamp.dab.radius());
    }
    const auto field = [&](const Workpiece::Face& face, int corner) {
        return indicesOn(face.origin).empty() ? std::numeric_limits<float>::quiet_NaN()
                                              : depthAt(piece, face, face.vertices[corner]) - depth;
    };
    piece.cutAlong(field, std::min(0.003F * radius, 2e-4F * float(m_surface->bounds.diagonal())), flag);
}

Dab movedOnto(const PaintSurface& surface, const Mesh& from, Dab dab) {
    if (surface.mesh.get() != &from) {
        const vec3 position = interpolate(from, from.positions, dab.point);
        const vec3 normal = normalizeOr(interpolate(from, from.normals, dab.point), vec3(0));
        dab.point = surface.nearest.find(position, float(surface.bounds.diagonal()), normal)
                        .value_or(surface.nearestTo(position));
    }
    return dab;
}

} // namespace burin
