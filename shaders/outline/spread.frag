// Carries seeds along one axis: each pixel takes the best of those within SEED_REACH strides.
#include "outline/seed.glsl"

uniform ivec2 stride;

out uint seed;

void main() {
    vec4 best = vec4(0.0);
    float deepest = -1e8;
    for (int tap = -SEED_REACH; tap <= SEED_REACH; ++tap) {
        vec4 other = seedFrom(ivec2(gl_FragCoord.xy), stride * tap);
        float depth = depthInside(other);
        best = depth > deepest ? other : best;
        deepest = max(depth, deepest);
    }
    seed = packSeed(best);
}
