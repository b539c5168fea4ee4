#include "render/geometry/surface_maps.h"

#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

/// As shaders/surface/fragment.glsl reads it.
mat4 layoutOfMap(const SurfaceMap& map) {
    const glm::mat3x2& matrix = map.mapping.pictureFromUv;
    mat4 layout(0);
    layout[0] = {matrix[0], matrix[1]};
    layout[1] = {matrix[2], map.mapping.uvSet > 0 ? 1 : 0, map.inverted ? 1 : 0};
    layout[2][int(map.channel)] = map.inverted ? -1 : 1;
    return layout;
}

} // namespace

QStringList mapDefines(const Surface& surface) {
    QStringList defines;
    for (const auto& [name, present] : {std::pair("TEXTURED", surface.texture != nullptr),
                                        {"TINTED", surface.tint != VertexTint::None},
                                        {"NORMAL_MAP", surface.normalMap || surface.bumpMap},
                                        {"OCCLUSION_MAP", bool(surface.occlusionMap)},
                                        {"ROUGHNESS_MAP", bool(surface.roughnessMap)},
                                        {"METALNESS_MAP", surface.metalnessMap && surface.metalness > 0},
                                        {"EMISSION_MAP", bool(surface.emissionMap)}}) {
        if (present) {
            defines << name;
        }
    }
    return defines;
}

void applyMaps(const gl::Program& program, const Surface& surface, ImageTextures& textures) {
    const auto bind = [&](const std::string& name, const SurfaceMap& map, bool fromHeights = false) {
        if (map && program.has(name)) {
            program.set(name, textures.of(map.image, {map.mapping.wrapU, map.mapping.wrapV, fromHeights}));
            program.set(name + "Layout", layoutOfMap(map));
        }
    };
    program.set("baseColor", glm::convertLinearToSRGB(vec3(surface.baseColor)));
    program.set("alphaCutoff", double(surface.alphaCutoff));
    program.set("roughnessAndMetalnessFactors", vec2(surface.roughness, surface.metalness));
    program.set("emissionColor", glm::convertLinearToSRGB(surface.emission));
    program.set("occlusionStrength", double(surface.occlusion));
    program.set("normalMapScale", vec2(1, surface.normalMap.inverted ? -1 : 1) * surface.reliefScale);
    bind("baseTexture", {surface.texture, surface.textureMapping});
    bind("holeMap", surface.holes());
    bind("normalMap", surface.normalMap ? surface.normalMap : surface.bumpMap, !surface.normalMap);
    bind("occlusionMap", surface.occlusionMap);
    bind("roughnessMap", surface.roughnessMap);
    bind("metalnessMap", surface.metalnessMap);
    bind("emissionMap", surface.emissionMap);
}

} // namespace burin
