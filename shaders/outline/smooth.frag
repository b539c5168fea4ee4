// Draws each seed towards its neighbours, which takes the stairs of the sample grid out of the outline.
#include "outline/seed.glsl"

out vec4 seed;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 own = seedFrom(pixel, ivec2(0));
    vec4 sum = vec4(0.0);
    for (int index = 0; index < 9; ++index) {
        vec4 other = seedFrom(pixel, ivec2(index % 3, index / 3) - 1);
        // A thin line that joins a bold one must not dent it.
        float weight = other.z > 0.6 * own.z ? 1.0 : 0.0;
        sum += vec4(other.xyz, 1.0) * weight;
    }
    seed = own.z > 0.0 ? vec4(sum.xyz / sum.w, own.w) : own;
}
