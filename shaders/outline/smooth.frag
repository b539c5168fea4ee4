// Draws each seed towards its neighbours, which takes the stairs of the sample grid out of the outline.
#include "outline/seed.glsl"

out uint seed;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 own = seedFrom(pixel, ivec2(0));
    vec4 sum = vec4(0.0);
    float others = 0.0;
    for (int index = 0; index < 9; ++index) {
        vec4 other = seedFrom(pixel, ivec2(index % 3, index / 3) - 1);
        // A thin line that joins a bold one must not dent it.
        sum += other.z > 0.6 * own.z ? vec4(other.xyz, 1.0) : vec4(0.0);
        others += other.z > 0.0 && index != 4 ? 1.0 : 0.0;
    }
    // A seed with no neighbour is a speck, not a line.
    seed = own.z > 0.0 && others > 0.0 ? packSeed(vec4(sum.xyz / sum.w, own.w)) : 0u;
}
