// A seed is a disc of outline: its offset from the pixel in XY, its radius in Z (0 for none), and in W whether it is
// drawn in paper colour. Outlines are the union of these discs, so they are round at any width.

uniform sampler2D seeds;

vec4 seedFrom(ivec2 pixel, ivec2 offset) {
    ivec2 at = clamp(pixel + offset, ivec2(0), textureSize(seeds, 0) - 1);
    return texelFetch(seeds, at, 0) + vec4(at - pixel, 0.0, 0.0);
}

// How far the pixel lies inside the disc.
float depthInside(vec4 seed) {
    return seed.z > 0.0 ? seed.z - length(seed.xy) : -1e9;
}

// The best of five seeds in a row. Repeated with strides of 25, 5 and 1, this reaches far for little more work.
vec4 bestSeed(ivec2 pixel, ivec2 stride) {
    vec4 best = vec4(0.0);
    float deepest = -1e8;
    for (int tap = -2; tap <= 2; ++tap) {
        vec4 seed = seedFrom(pixel, stride * tap);
        float depth = depthInside(seed);
        best = depth > deepest ? seed : best;
        deepest = max(depth, deepest);
    }
    return best;
}
