// Carries seeds along one axis: each pixel takes the best of those within SEED_REACH strides.
#include "outline/seed.glsl"

uniform int stride;

#ifdef UPRIGHT
#define AXIS ivec2(0, 1)
#else
#define AXIS ivec2(1, 0)
#endif

out uint seed;

vec4 best = vec4(0.0);
float deepest = -1e8;

void consider(int tap) {
    vec4 other = seedFrom(ivec2(gl_FragCoord.xy), AXIS * (stride * tap));
    float depth = depthInside(other);
    best = depth > deepest ? other : best;
    deepest = max(depth, deepest);
}

void main() {
    EACH_TAP(consider)
    seed = packSeed(best);
}
