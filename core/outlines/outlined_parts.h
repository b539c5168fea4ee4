#pragma once

#include "core/scene/scene.h"

namespace burin {

/// The part as which outlines see a part. One that is painted without an inked border is one with what it was cut from.
inline size_t outlinedPartOf(const std::vector<Surface>& surfaces, size_t part) {
    return part < surfaces.size() && surfaces[part].plainBorder ? std::min(size_t(surfaces[part].cutFrom), part) : part;
}

/// Also joins parts that look alike where they meet, such as the pages of a scan's texture. Keep it for an asset that
/// is drawn again.
class PartJoiner {
public:
    /// For each part of an object's mesh, the first of those that no outline divides from it.
    std::vector<uint32_t> outlinedParts(const Scene& scene, const Node& node);

private:
    void findAlike(const MeshAsset& asset);

    MeshRef m_mesh;
    std::vector<Surface> m_surfaces;
    std::vector<std::pair<uint32_t, uint32_t>> m_alike;
};

} // namespace burin
