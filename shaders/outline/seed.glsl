// A seed is a disc of outline: its offset from the pixel in XY, its radius in Z (0 for none), and in W whether it is
// drawn in paper colour. Outlines are the union of these discs, so they are round at any width.

uniform usampler2D seeds;
uniform vec2 seedUnits; // Of the offset and the radius, in pixels.

// One word for each seed halves the time that a software renderer takes to read it.
uint packSeed(vec4 seed) {
    uvec3 steps = uvec3(clamp(seed.xyz / seedUnits.xxy + vec3(1024.5, 1024.5, 0.5), vec3(0.0), vec3(2047.0, 2047.0, 511.0)));
    return steps.x | steps.y << 11u | steps.z << 22u | uint(seed.w) << 31u;
}

vec4 seedFrom(ivec2 pixel, ivec2 offset) {
    vec2 size = vec2(textureSize(seeds, 0));
    vec2 middle = vec2(pixel) + 0.5;
    vec2 at = clamp(middle + vec2(offset), vec2(0.5), size - 0.5);
    uint word = textureLod(seeds, at * (1.0 / size), 0.0).x;
    vec4 steps = vec4(ivec4(uvec4(word & 2047u, word >> 11u & 2047u, word >> 22u & 511u, word >> 31u)));
    return vec4((steps.xy - 1024.0) * seedUnits.x + (at - middle), steps.z * seedUnits.y, steps.w);
}

// Calls `visit` with each tap within SEED_REACH, which is at most 6. In a loop, a software renderer would load every
// uniform again for each.
#define TAP(visit, tap) if (abs(tap) <= SEED_REACH) { visit(tap); }
#define THREE_TAPS(visit, first) TAP(visit, first) TAP(visit, first + 1) TAP(visit, first + 2)
#define EACH_TAP(visit) THREE_TAPS(visit, -6) THREE_TAPS(visit, -3) TAP(visit, 0) THREE_TAPS(visit, 1) THREE_TAPS(visit, 4)

// How far the pixel lies inside the disc. A draft takes a cheaper measure, which has the same sign.
float depthInside(vec4 seed) {
#ifdef DRAFT
    return seed.z > 0.0 ? seed.z * seed.z - dot(seed.xy, seed.xy) : -1e9;
#else
    return seed.z > 0.0 ? seed.z - length(seed.xy) : -1e9;
#endif
}
