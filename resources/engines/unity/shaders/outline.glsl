#include "material.glsl"

float storedDepth(vec2 place) {
    return LoadSceneDepth(uint2(place * _ScaledScreenParams.xy));
}

vec4 recordAt(vec2 place, float depth) {
    return LOAD_TEXTURE2D_X(_BlitTexture, uint2(place * _ScaledScreenParams.xy));
}

float recordBetween(vec2 place) {
    return -2.0;
}

float widestWeight() {
    return outline_boldest;
}

#include "engine/outline.glsl"
#include "engine/record.glsl"
