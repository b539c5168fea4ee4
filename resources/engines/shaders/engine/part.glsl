// What every shader of a mesh shares.
#include "hatch/noise.glsl"

float bitsOf(float word, float lowest, float count) {
    float above = floor(word / exp2(lowest));
    return above - exp2(count) * floor(above / exp2(count));
}

// `axes` say how U and V move in the picture. `shift` holds the offset, 1 for the second UV set, and the wraps.
vec2 mapPlace(vec4 uvs, vec4 axes, vec4 shift) {
    vec2 uv = shift.z > 0.0 ? uvs.zw : uvs.xy;
    vec2 place = axes.xy * uv.x + axes.zw * uv.y + shift.xy;
    vec2 wraps = vec2(bitsOf(shift.w, 0.0, 2.0), bitsOf(shift.w, 2.0, 2.0));
    vec2 mirrored = vec2(zigzag(0.5 * place.x), zigzag(0.5 * place.y));
    return mix(place, clamp(mix(place, mirrored, step(1.5, wraps)), 0.001, 0.999), step(0.5, wraps));
}

// Parts that lie in one plane would flicker through each other. A step far below a pixel, in view space, picks a winner.
vec3 nudgeAt(vec3 position, bool perspective) {
    return 5e-6 * part_shadow.z * (perspective ? -position : vec3(0.0, 0.0, abs(position.z)));
}
