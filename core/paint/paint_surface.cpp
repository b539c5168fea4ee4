#include "core/paint/paint_surface.h"

#include "core/base/parallel.h"

#include <set>

namespace burin {
namespace {

float angleAtCorner(const Mesh& mesh, uint32_t corner) {
    const auto towards = [&](uint32_t other) {
        return normalizeOr(mesh.positions[vertexOfCorner(mesh, other)] - mesh.positions[vertexOfCorner(mesh, corner)],
                           vec3(0));
    };
    const uint32_t next = nextCorner(corner);
    return std::acos(std::clamp(glm::dot(towards(next), towards(nextCorner(next))), -1.0F, 1.0F));
}

vec3 normalOfFan(const Mesh& mesh, std::span<const uint32_t> fan) {
    const auto normalAt = [&](uint32_t corner) { return mesh.normals[vertexOfCorner(mesh, corner)]; };
    const vec3 first = fan.empty() ? vec3(0, 1, 0) : normalAt(fan.front());
    if (std::ranges::all_of(fan, [&](uint32_t corner) { return normalAt(corner) == first; })) {
        return first;
    }
    vec3 sum(0);
    for (const uint32_t corner : fan) {
        sum += normalAt(corner) * angleAtCorner(mesh, corner);
    }
    // The two faces of a sheet cancel.
    return glm::length(sum) > 0.01F ? glm::normalize(sum) : first;
}

} // namespace

PaintSurface::PaintSurface(MeshRef source)
    : mesh(std::move(source)), bounds(boundsOf(mesh->positions)), adjacency(*mesh),
      pointNormals(adjacency.welding.pointCount), nearest(*mesh), lineUpdater(mesh) {
    parallelFor(pointNormals.size(), 8192, [&](size_t begin, size_t end) {
        for (size_t point = begin; point < end; ++point) {
            pointNormals[point] = normalOfFan(*mesh, adjacency.cornersOfPoint[point]);
        }
    });
}

vec3 PaintSurface::normalAt(const SurfacePoint& point) const {
    return normalizeOr(interpolate(*mesh, mesh->normals, point), mesh->normals[mesh->triangles[point.triangle].x]);
}

SurfacePoint PaintSurface::nearestTo(vec3 position) const {
    return nearest.find(position, std::numeric_limits<float>::infinity()).value_or(SurfacePoint());
}

PaintSurfaceRef PaintSurfaces::of(const MeshRef& mesh) {
    std::unique_lock lock(m_mutex);
    const std::shared_ptr<Slot> slot = m_slots.try_emplace(mesh, std::make_shared<Slot>()).first->second;
    lock.unlock();

    const std::scoped_lock building(slot->building);
    if (!slot->surface) {
        auto surface = std::make_shared<const PaintSurface>(mesh);
        lock.lock();
        slot->surface = std::move(surface);
    }
    return slot->surface;
}

bool PaintSurfaces::isReady(const MeshRef& mesh) const {
    const std::scoped_lock lock(m_mutex);
    const auto found = m_slots.find(mesh);
    return found != m_slots.end() && found->second->surface;
}

void PaintSurfaces::keepOnlyThoseOf(const Scene& scene) {
    std::set<MeshRef> used;
    for (const auto& [id, asset] : scene.meshes) {
        used.insert(asset.mesh);
    }
    const std::scoped_lock lock(m_mutex);
    std::erase_if(m_slots, [&](const auto& entry) { return !used.contains(entry.first); });
}

} // namespace burin
