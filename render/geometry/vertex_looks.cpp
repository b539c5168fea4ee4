#include "render/geometry/vertex_looks.h"

#include <glm/gtc/color_space.hpp>

namespace burin {

bool VertexLooks::update(const MeshAsset& asset) {
    const auto before = std::tuple(m_uvs, m_tint, m_encoding);
    const MeshRef keptForComparing = std::exchange(m_mesh, asset.mesh);
    const VertexChannel* uvs = findChannel(*m_mesh, uvSetName(secondUvSetOf(asset.surfaces)));
    m_uvs = uvs != nullptr ? &uvs->values : nullptr;
    m_tint = nullptr;
    m_encoding = VertexTint::None;
    for (const Surface& surface : asset.surfaces) {
        const bool holdsDirections = surface.tintSet == 0 && asset.bake.source == DirectionSource::Colors;
        if (surface.tint != VertexTint::None && !holdsDirections && !colorsOfSet(*m_mesh, surface.tintSet).empty()) {
            m_tint = &colorsOfSet(*m_mesh, surface.tintSet);
            m_encoding = surface.tint;
        }
    }
    return before != std::tuple(m_uvs, m_tint, m_encoding);
}

vec3 VertexLooks::of(size_t vertex) const {
    const vec3 stored = m_tint != nullptr ? glm::clamp(vec3((*m_tint)[vertex]), 0.0F, 1.0F) : vec3(1);
    const vec3 bytes =
        glm::round((m_encoding == VertexTint::Linear ? glm::convertLinearToSRGB(stored) : stored) * 255.0F);
    return {m_uvs != nullptr ? vec2((*m_uvs)[vertex]) : vec2(0), glm::dot(bytes, vec3(65'536, 256, 1))};
}

} // namespace burin
