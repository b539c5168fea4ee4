#include "material.glsl"

TEXTURE2D(baseTexture);
TEXTURE2D(normalTexture);
TEXTURE2D(occlusionTexture);
TEXTURE2D(finishTexture);
TEXTURE2D(emissionTexture);
TEXTURE2D(strokeTexture);
TEXTURE2D(posedOcclusion);
// Unity makes a sampler from the words in its name.
SAMPLER(burin_trilinear_repeat_sampler);

// Unity counts V up the picture.
#define FLIPPED(place) vec2((place).x, 1.0 - (place).y)
#define MAP_AT(name, place) SAMPLE_TEXTURE2D(name, burin_trilinear_repeat_sampler, FLIPPED(place))
#define MAP_BLURRED(name, place, bias) SAMPLE_TEXTURE2D_BIAS(name, burin_trilinear_repeat_sampler, FLIPPED(place), bias)
#define MAP_LEVEL(name, place, level) SAMPLE_TEXTURE2D_LOD(name, burin_trilinear_repeat_sampler, FLIPPED(place), level)
#define MAP_SIZE(name) normalTextureSize()
#define SRGB_TEXEL(color) pickedColor(color)
#define ATLAS_AT(name, place) MAP_LEVEL(name, place, 0.0)
#define POSED_AT(place) MAP_LEVEL(posedOcclusion, place, 0.0).r
#define mesh_axis (mesh_axis * mirrorX)

vec2 normalTextureSize() {
    uint width, height;
    normalTexture.GetDimensions(width, height);
    return vec2(width, height);
}

#include "stored.glsl"
#include "engine/record.glsl"
#include "engine/surface.glsl"
