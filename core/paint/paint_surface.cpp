#include "core/paint/paint_surface.h"

#include <set>

namespace burin {

PaintSurface::PaintSurface(MeshRef source)
    : mesh(std::move(source)), bounds(boundsOf(mesh->positions)), adjacency(*mesh), nearest(*mesh) {}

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
