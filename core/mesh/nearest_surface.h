#pragma once

#include "core/mesh/mesh.h"

#include <optional>

struct RTCSceneTy;

namespace burin {

/// The point of one triangle that is nearest to `point`.
SurfacePoint nearestOnTriangle(const Mesh& mesh, uint32_t triangle, vec3 point);

/// Finds the nearest point of a mesh, which must outlive it. Any number of threads may ask at once.
class NearestSurface {
public:
    explicit NearestSurface(const Mesh& mesh);

    /// Only surface within `reach` counts and, unless `facing` is zero, only where it faces about that way.
    std::optional<SurfacePoint> find(vec3 point, float reach, vec3 facing = vec3(0)) const;

private:
    const Mesh& m_mesh;
    std::shared_ptr<RTCSceneTy> m_index;
};

} // namespace burin
