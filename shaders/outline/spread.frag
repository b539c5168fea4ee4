// Carries seeds along one axis.
#include "outline/seed.glsl"

uniform ivec2 stride;

out uint seed;

void main() {
    seed = packSeed(bestSeed(ivec2(gl_FragCoord.xy), stride));
}
