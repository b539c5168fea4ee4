#pragma once

#include "core/scene/mesh_asset.h"

namespace burin {

/// The second UV set and the tint of a mesh's vertices, as far as its surfaces use them.
class VertexLooks {
public:
    /// Returns whether they have changed.
    bool update(const MeshAsset& asset);
    /// U, V and the sRGB tint as a whole number of three bytes.
    vec3 of(size_t vertex) const;

private:
    MeshRef m_mesh;
    const std::vector<vec4>* m_uvs = nullptr;
    const std::vector<vec4>* m_tint = nullptr;
    VertexTint m_encoding = VertexTint::None;
};

} // namespace burin
