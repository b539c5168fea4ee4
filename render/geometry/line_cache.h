#pragma once

#include "core/outlines/shown_lines.h"
#include "core/outlines/walkable_surface.h"
#include "render/geometry/draw_list.h"
#include "render/geometry/gpu_lines.h"

namespace burin {

/// One object's lines of one kind. It points into the cache that it came from.
struct LineBatch {
    Id object = noId;
    LineKind kind = LineKind::Fold;
    double weight = 1; ///< As a multiple of `outline.width`.
    dmat4 worldFromVertices{1};
    const GpuLines* lines = nullptr;
};

/// Keeps the GPU's copies of the lines on surfaces in step with the scenes that are drawn.
class LineCache {
public:
    /// Meshes that the list lacks are dropped.
    std::vector<LineBatch> batchesOf(const Scene& scene, const DrawList& list, const Camera& camera);

private:
    struct Posed {
        SurfaceLinesRef source;
        Deformation deformation;
        double creaseAngle = 0;
        GpuLines lines;
    };
    struct Entry {
        ShownLines shown;
        MeshRef mesh;
        dmat4 objectFromVertices{1};
        std::optional<WalkableSurface> surface;         ///< Only for hidden contours.
        std::map<std::pair<Id, LineKind>, Posed> posed; ///< Under noId for all objects that are not bent.
        std::map<Id, GpuLines> contours;
    };

    static const GpuLines& posedLines(Entry& entry, const ShownObject& object, const SurfaceLinesRef& source,
                                      const ParamSet& look);
    static const GpuLines& contourLines(Entry& entry, const ShownObject& object, const Camera& camera);

    std::map<std::pair<Id, const Mesh*>, Entry> m_entries; ///< By the asset, and its mesh as it is drawn.
};

} // namespace burin
