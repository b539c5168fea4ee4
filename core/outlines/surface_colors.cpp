#include "core/outlines/surface_colors.h"

#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

vec3 blendedTexel(const QImage& pixels, vec2 place) {
    const vec2 last(pixels.width() - 1, pixels.height() - 1);
    const vec2 at = glm::any(glm::isnan(place)) ? vec2(0) : glm::clamp(place * (last + 1.0F) - 0.5F, vec2(0), last);
    const ivec2 low(at);
    const ivec2 high = glm::min(low + 1, ivec2(last));
    const auto texel = [&](int x, int y) {
        const uchar* bytes = pixels.constScanLine(y) + 4 * x;
        return vec3(bytes[0], bytes[1], bytes[2]);
    };
    const vec2 share = at - vec2(low);
    return glm::mix(glm::mix(texel(low.x, low.y), texel(high.x, low.y), share.x),
                    glm::mix(texel(low.x, high.y), texel(high.x, high.y), share.x), share.y) /
           255.0F;
}

} // namespace

SurfaceColors::SurfaceColors(const Mesh& mesh, const std::vector<Surface>& surfaces)
    : m_mesh(mesh), m_parts(mesh.parts.size()) {
    for (size_t index = 0; index < std::min(m_parts.size(), surfaces.size()); ++index) {
        const Surface& surface = surfaces[index];
        Part& part = m_parts[index];
        part.surface = &surface;
        part.color = glm::convertLinearToSRGB(vec3(surface.baseColor));
        if (surface.texture && !surface.texture->pixels().isNull()) {
            const auto [uvs, isNew] = m_uvSets.try_emplace(surface.textureMapping.uvSet);
            if (isNew) {
                uvs->second = uvsOfSet(mesh, uvs->first);
            }
            part.uvs = &uvs->second;
            part.pixels = part.uvs->empty() ? nullptr : &surface.texture->pixels();
        }
        if (surface.tint != VertexTint::None && !colorsOfSet(mesh, surface.tintSet).empty()) {
            part.tints = &colorsOfSet(mesh, surface.tintSet);
        }
    }
}

size_t SurfaceColors::partOf(uint32_t triangle) const {
    const auto after = std::ranges::upper_bound(m_mesh.parts, triangle, {}, &MeshPart::firstTriangle);
    return after - m_mesh.parts.begin() - 1;
}

vec3 SurfaceColors::at(const SurfacePoint& point) const {
    const Part& part = m_parts[partOf(point.triangle)];
    vec3 color = part.color;
    if (part.tints != nullptr) {
        const vec3 tint = glm::clamp(vec3(interpolate(m_mesh, *part.tints, point)), 0.0F, 1.0F);
        color *= part.surface->tint == VertexTint::Linear ? glm::convertLinearToSRGB(tint) : tint;
    }
    if (part.pixels != nullptr) {
        color *=
            blendedTexel(*part.pixels, part.surface->textureMapping.placeOf(interpolate(m_mesh, *part.uvs, point)));
    }
    return color;
}

float contrastOf(vec3 first, vec3 second) {
    const vec3 change = first - second;
    const float lightness = glm::dot(change, vec3(0.2126F, 0.7152F, 0.0722F));
    const vec3 hue = change - lightness;
    return std::sqrt(lightness * lightness + 0.3F * glm::dot(hue, hue));
}

} // namespace burin
