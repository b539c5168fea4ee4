// Draws each seed towards its neighbours, which takes the stairs of the sample grid out of the outline.
// With THINS, crowded seeds also shrink until they leave paper between them.
#include "params.glsl"
#include "outline/seed.glsl"

uniform sampler2D crowding;

float roomAt(vec2 pixel) {
#ifdef THINS
    // A lone line asks for about a quarter of the paper around it.
    const float mostInk = 0.44;
    float asked = 2048.0 * seedUnits.y * textureLod(crowding, 0.25 * pixel / vec2(textureSize(crowding, 0)), 0.0).x;
    return mix(1.0, mostInk / max(asked, mostInk), outline_thinning);
#else
    return 1.0;
#endif
}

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
    sum.z *= roomAt(gl_FragCoord.xy);
    // A seed with no neighbour is a speck, not a line.
    seed = own.z > 0.0 && others > 0.0 ? packSeed(vec4(sum.xyz / sum.w, own.w)) : 0u;
}
