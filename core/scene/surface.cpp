#include "core/scene/surface.h"

namespace burin {
namespace {

float wrappedCoordinate(float at, Wrap wrap) {
    if (!std::isfinite(at)) {
        return 0;
    }
    if (wrap == Wrap::Mirror) {
        return 1 - std::abs(2 * glm::fract(at / 2) - 1);
    }
    return wrap == Wrap::Clamp ? std::clamp(at, 0.0F, 1.0F) : glm::fract(at);
}

} // namespace

vec2 UvMapping::placeOf(vec2 uv) const {
    const vec2 place = pictureFromUv * vec3(uv, 1);
    return {wrappedCoordinate(place.x, wrapU), wrappedCoordinate(place.y, wrapV)};
}

SurfaceMap Surface::holes() const {
    if (alphaCutoff <= 0) {
        return {};
    }
    return opacityMap ? opacityMap : SurfaceMap{texture, textureMapping, 3};
}

uint32_t secondUvSetOf(const std::vector<Surface>& surfaces) {
    for (const Surface& surface : surfaces) {
        if (surface.texture && surface.textureMapping.uvSet > 0) {
            return surface.textureMapping.uvSet;
        }
    }
    for (const SurfaceMapSlot& slot : surfaceMapSlots) {
        for (const Surface& surface : surfaces) {
            if (const SurfaceMap& map = surface.*slot.map; map && map.mapping.uvSet > 0) {
                return map.mapping.uvSet;
            }
        }
    }
    return 0;
}

} // namespace burin
