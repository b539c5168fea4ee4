#include "outline/disc.glsl"

// How much of a pixel a disc covers: in X with ink, in Y with paper colour. The disc is given as a seed is.
vec2 coverageOf(vec4 disc) {
    return penCoverage(disc.z, length(disc.xy)) * vec2(1.0 - disc.w, disc.w);
}
