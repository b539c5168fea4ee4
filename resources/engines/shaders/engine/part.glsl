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

// Over a sharp edge that is shaded smooth, a normal can dip just below its own face, and must not turn over.
vec3 seenNormalOf(vec3 normal, vec3 face, vec3 toEye) {
    return dot(face, normal) * sign(dot(face, toEye)) < -0.2 ? -normal : normal;
}

// How far from the middle a visible normal lies when it is flattened for the outlines.
const float flatNormalRange = 1.25;

// Whether UV sets 2 to 5 hold the words that core/export/engines/engine_glb.h describes.
bool holdsWords(vec4 firstWords, vec4 secondWords) {
    return firstWords.z + firstWords.w + secondWords.x > 1e6;
}

// Of set 6: its first word, the layer as a decal, and the sheet. They are 0 for a mesh that lacks it.
vec3 extrasOf(vec4 firstWords, vec4 secondWords, vec4 thirdWords) {
    vec3 extras = vec3(thirdWords.x, bitsOf(thirdWords.y, 0.0, 3.0), floor(thirdWords.y / 8.0));
    return holdsWords(firstWords, secondWords) ? extras * bitsOf(secondWords.y, 23.0, 1.0) : vec3(0.0, 0.0, 0.0);
}

// Parts that lie in one plane would flicker through each other. A step far below a pixel, in view space, picks a winner.
vec3 nudgeAt(vec3 position, bool perspective, float layer) {
    return 5e-6 * (part_shadow.z + 48.0 * layer) * (perspective ? -position : vec3(0.0, 0.0, abs(position.z)));
}
