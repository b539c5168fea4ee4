#include "material.glsl"

float storedDepth(vec2 place) {
    return LoadSceneDepth(uint2(place * _ScaledScreenParams.xy));
}

const float samplesPerPixel = 1.0;

// RecordPass.hlsl puts the surface above the record.
vec4 recordedAt(vec2 place) {
    return LOAD_TEXTURE2D_X(_BlitTexture, uint2(place * _ScaledScreenParams.xy + 0.25));
}

vec4 recordAt(vec2 place, float depth) {
    vec4 recorded = recordedAt(place);
    return recorded - 2048.0 * floor(recorded / 2048.0);
}

vec4 surfaceAt(vec2 place) {
    vec4 above = floor(recordedAt(place) / 2048.0);
    return vec4(floor(0.5 * recordAt(place, 0.0).x), above.zw / 127.0 - 1.0, above.x);
}

float widestWeight() {
    return outline_boldest;
}

#include "engine/outline.glsl"
#include "engine/record.glsl"
