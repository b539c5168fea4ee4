#pragma once

#include "core/scene/pose.h"

#include <span>

namespace burin {

struct RayHit {
    Id object = noId;
    SurfacePoint point;
    dvec3 position{0};   ///< In world space, as are the normals.
    dvec3 normal{0};     ///< The smooth normal, on the side that the ray came from.
    dvec3 faceNormal{0}; ///< The triangle's own, on the same side.
    double distance = 0;
    bool isOnCut = false; ///< On a face of the section. `point` then only lies somewhere along that face's border.
};

/// Casts rays at the shown objects of a scene as they are posed and as the section plane leaves them. Both sides of a
/// face count. Any number of threads may query at once, but none during update().
class ScenePicker {
public:
    ScenePicker();
    ScenePicker(const Scene& scene, const Pose& pose);
    ScenePicker(ScenePicker&&) noexcept;
    ScenePicker& operator=(ScenePicker&&) noexcept;
    ~ScenePicker();

    /// Cheap enough to call before every query: only new meshes and changed deformations are indexed again.
    void update(const Scene& scene, const Pose& pose);

    /// The nearest surface along the ray.
    std::optional<RayHit> pick(const Ray& ray, std::span<const Id> ignored = {}) const;

    /// Whether any surface lies on the ray between two distances. A ray that leaves a surface should start a little way
    /// off it, such as 1e-4 of the object's size.
    bool isOccluded(const Ray& ray, double from, double to = std::numeric_limits<double>::infinity(),
                    std::span<const Id> ignored = {}) const;

private:
    struct Index;
    std::unique_ptr<Index> m_index;
};

} // namespace burin
