// Carries seeds along one axis.
#include "outline/seed.glsl"

uniform ivec2 stride;

out vec4 seed;

void main() {
    seed = bestSeed(ivec2(gl_FragCoord.xy), stride);
}
