#pragma once

#include "core/decals/find_decals.h"
#include "render/geometry/draw_list.h"

namespace burin {

/// Fills in Instance::decals. It looks again only where something has moved.
class DecalCache {
public:
    void markDecals(DrawList& list);

private:
    struct MeshFaces {
        MeshRef mesh;
        uint64_t shape = 0;
        std::vector<decals::Face> faces;
    };

    using Stance = std::pair<uint64_t, dmat4>; ///< A shape, and its place in the world.

    void find(const DrawList& list);
    const std::vector<decals::Face>& facesOf(const GpuMesh& mesh, std::map<const GpuMesh*, MeshFaces>& known);

    std::map<const GpuMesh*, MeshFaces> m_meshes;
    std::map<Id, Stance> m_stances;
    std::vector<decals::Overlap> m_overlaps;
    std::vector<Placement> m_placements;
    std::map<size_t, std::vector<DecalLayer>> m_found; ///< By the place of an instance in the list.
};

} // namespace burin
