#pragma once

#include "core/section/cut_faces.h"
#include "render/geometry/draw_list.h"

#include <deque>

namespace burin {

/// Closes what the section plane cuts open, with faces that every pass then draws like any other mesh.
class SectionCaps {
public:
    /// Adds a batch for each cut face, if the list has a section. They point into this.
    void addCaps(DrawList& list, const Scene& scene);

private:
    struct Cap {
        size_t batch = 0; ///< What was cut, by its place in the list.
        Id object = noId;
        int hatchKind = 0;
    };

    void cut(const DrawList& list, const std::vector<bool>& solids);

    std::vector<Placement> m_placements;
    std::vector<bool> m_solids;
    std::vector<Cap> m_caps;
    GpuMesh m_mesh; ///< With a part for each cap.
    dmat4 m_worldFromMesh{1};
    std::deque<Material> m_materials;
    std::deque<Surface> m_surfaces;
};

} // namespace burin
