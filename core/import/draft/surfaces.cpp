#include "core/import/draft/surfaces.h"

#include "core/image/relief_maps.h"

namespace burin {
namespace {

/// The shares of a map's pixels.
struct OpacityCensus {
    float clear = 0;
    float faint = 0;
    float solid = 0;
    float meanOfFaint = 0;
};

OpacityCensus censusOf(const SurfaceMap& map) {
    const QImage& pixels = map.image->pixels();
    OpacityCensus census;
    for (int y = 0; y < pixels.height(); y += pixels.height() / 150 + 1) {
        for (int x = 0; x < pixels.width(); x += pixels.width() / 150 + 1) {
            const float stored = float(pixels.constScanLine(y)[x * 4 + int(map.channel)]) / 255;
            const float value = map.inverted ? 1 - stored : stored;
            const bool isFaint = value > 0.03F && value < 0.75F;
            ++(isFaint ? census.faint : value < 0.5F ? census.clear : census.solid);
            census.meanOfFaint += isFaint ? value : 0;
        }
    }
    const float all = std::max(census.clear + census.faint + census.solid, 1.0F);
    return {census.clear / all, census.faint / all, census.solid / all,
            census.meanOfFaint / std::max(census.faint, 1.0F)};
}

void sortReliefMaps(Surface& surface) {
    const std::array given{std::exchange(surface.bumpMap, {}), std::exchange(surface.normalMap, {})};
    for (const SurfaceMap& map : given) {
        // Exporters fill the bump slot with the colour texture, whose stains are no relief.
        if (map && map.image != surface.texture) {
            (holdsNormals(map.image->pixels()) ? surface.normalMap : surface.bumpMap) = map;
        }
    }
    if (surface.normalMap) {
        surface.normalMap.inverted = greenPointsDown(surface.normalMap.image->pixels());
    }
}

void settleOpacityMap(Surface& surface) {
    SurfaceMap& map = surface.opacityMap;
    const bool hasAlpha = censusOf({.image = map.image, .channel = 3}).solid < 1;
    map.channel = hasAlpha ? 3 : 1;
    map.inverted = map.inverted && !hasAlpha;
    surface.opacity = 1;
    if (map.image == surface.texture) {
        map = {};
    }
    surface.alphaCutoff = 0.5F;
    settleBlendedAlpha(surface);
}

float shareOr(float value, float fallback) {
    return std::isnan(value) ? fallback : std::clamp(value, 0.0F, 1.0F);
}

void mendMapping(ImageRef& image, UvMapping& mapping, const Mesh& mesh) {
    if (mapping.uvSet > 0 && findChannel(mesh, uvSetName(mapping.uvSet)) == nullptr) {
        mapping.uvSet = 0;
    }
    for (int column = 0; column < 3; ++column) {
        if (!glm::all(glm::lessThan(glm::abs(mapping.pictureFromUv[column]), vec2(1e9F)))) {
            mapping.pictureFromUv = glm::mat3x2(1);
        }
    }
    if (!image || (mapping.uvSet == 0 && mesh.uvs.empty())) {
        image = nullptr;
        mapping = {};
    }
}

} // namespace

float roughnessOfPhong(float shininess, vec3 specular) {
    const float roughness = std::pow(2 / (std::max(shininess, 0.0F) + 2), 0.25F);
    return glm::mix(1.0F, roughness, shareOr(2 * std::max({specular.r, specular.g, specular.b}), 0));
}

glm::mat3x2 pictureFromUpwardUv(vec2 scale, vec2 offset, float turn) {
    const mat3 flip(1, 0, 0, 0, -1, 0, 0, 1, 1);
    const mat3 upward(vec3(std::cos(turn), std::sin(turn), 0) * scale.x,
                      vec3(-std::sin(turn), std::cos(turn), 0) * scale.y, vec3(offset, 1));
    return {flip * upward * flip};
}

void settleClassicSurface(Surface& surface) {
    sortReliefMaps(surface);
    // The ambient slot holds either occlusion or the colours once more.
    if (surface.occlusionMap.image == surface.texture) {
        surface.occlusionMap = {};
    }
    if (surface.opacityMap) {
        settleOpacityMap(surface);
    }
    surface.baseColor = vec4(surface.texture ? vec3(1) : vec3(surface.baseColor), 1);
    surface.roughness = surface.roughnessMap ? 1 : surface.roughness;
    surface.metalness = surface.metalnessMap ? 1 : surface.metalness;
    surface.emission = surface.emissionMap ? vec3(1) : surface.emission;
}

void settleBlendedAlpha(Surface& surface) {
    if (const SurfaceMap holes = surface.holes()) {
        if (const OpacityCensus census = censusOf(holes); census.faint > 0.5F && census.faint > 4 * census.solid) {
            surface.opacity *= census.meanOfFaint;
            surface.alphaCutoff = 0.02F;
        }
    }
}

void mendSurface(Surface& surface, const Mesh& mesh) {
    for (int channel = 0; channel < 3; ++channel) {
        surface.baseColor[channel] = shareOr(surface.baseColor[channel], 1);
        surface.emission[channel] = shareOr(surface.emission[channel], 0);
    }
    for (float* share : {&surface.baseColor.a, &surface.roughness, &surface.occlusion, &surface.opacity}) {
        *share = shareOr(*share, 1);
    }
    for (float* share : {&surface.metalness, &surface.transmission, &surface.alphaCutoff}) {
        *share = shareOr(*share, 0);
    }
    surface.reliefScale = std::isnan(surface.reliefScale) ? 1 : std::clamp(surface.reliefScale, -10.0F, 10.0F);
    mendMapping(surface.texture, surface.textureMapping, mesh);
    for (const SurfaceMapSlot& slot : surfaceMapSlots) {
        SurfaceMap& map = surface.*slot.map;
        mendMapping(map.image, map.mapping, mesh);
        map = map ? map : SurfaceMap();
    }
    surface.alphaCutoff = surface.holes() ? surface.alphaCutoff : 0;
}

} // namespace burin
