#pragma once

#include "core/base/progress.h"
#include "core/mesh/adjacency.h"
#include "core/mesh/nearest_surface.h"
#include "core/scene/scene.h"

#include <mutex>

namespace burin {

/// All that painting needs to know about one mesh. Building it takes time in proportion to the mesh; after that it
/// never changes, and any thread may read it.
struct PaintSurface {
    explicit PaintSurface(MeshRef source);

    uint32_t pointOf(uint32_t vertex) const { return adjacency.welding.pointOfVertex[vertex]; }
    vec3 normalAt(const SurfacePoint& point) const;
    vec3 positionAt(const SurfacePoint& point) const { return interpolate(*mesh, mesh->positions, point); }
    SurfacePoint nearestTo(vec3 position) const;

    MeshRef mesh;
    Bounds bounds;
    Adjacency adjacency;
    NearestSurface nearest;
};

using PaintSurfaceRef = std::shared_ptr<const PaintSurface>;

/// Builds each mesh's surface once. Any thread may ask, and waits if another is building the same one.
class PaintSurfaces {
public:
    PaintSurfaceRef of(const MeshRef& mesh);
    PaintSurfaceRef of(const Scene& scene, Id object) { return of(scene.meshes.at(scene.nodes.at(object).mesh).mesh); }
    /// Whether of() would answer at once.
    bool isReady(const MeshRef& mesh) const;
    void keepOnlyThoseOf(const Scene& scene);

private:
    struct Slot {
        std::mutex building;
        PaintSurfaceRef surface;
    };

    mutable std::mutex m_mutex;
    std::map<MeshRef, std::shared_ptr<Slot>> m_slots;
};

} // namespace burin
