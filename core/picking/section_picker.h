#pragma once

#include "core/picking/scene_picker.h"
#include "core/section/cut_faces.h"

namespace burin {

/// What the section plane means for a ray.
class SectionPicker {
public:
    /// `boxes` are those of the objects that rays can meet, in the world.
    void update(const Scene& scene, const Pose& pose, const std::map<Id, Bounds>& boxes, bool haveObjectsChanged);

    /// Narrows a stretch of the ray to where it can meet a surface: not in what is cut away, nor behind a cut face.
    /// Returns where it meets such a face.
    std::optional<RayHit> narrow(const Ray& ray, double& from, double& to, std::span<const Id> ignored) const;

private:
    std::optional<dvec4> m_plane;
    std::map<Id, std::vector<MeshPart>> m_solidParts;
    std::vector<std::pair<Id, CutFace>> m_faces; ///< Smallest first, as they lie on top.
};

} // namespace burin
