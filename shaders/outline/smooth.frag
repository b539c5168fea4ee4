// Draws each seed towards its neighbours, which takes the stairs of the sample grid out of the outline.
// With THINS, crowded seeds also shrink until they leave paper between them.
#include "outline/crowd.glsl"
#include "outline/disc.glsl"

float thinned(float radius, vec2 crowd) {
#ifdef THINS
    // In a throng all get the same width, since chance differences would show as bands.
    float evened = mix(radius, crowd.x / max(2.0 * crowd.y, 1e-3), smoothstep(0.6, 1.0, crowd.x));
    return mix(radius, evened * crowdedShare(crowd.x), outline_thinning);
#else
    return radius;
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
    vec2 crowd = crowdAt(gl_FragCoord.xy).xy;
#ifdef THINS
    // The two sides of a thin bar become one line, or it would be one here and two there.
    vec4 bar = vec4(0.0);
    for (int index = 0; index < 25; ++index) {
        vec4 other = seedFrom(pixel, ivec2(index % 5, index / 5) - 2);
        bar += other.z > 0.0 ? vec4(other.xyz, 1.0) * (1.0 - smoothstep(2.4, 3.2, distance(other.xy, own.xy))) : vec4(0.0);
    }
    sum = mix(sum / max(sum.w, 1.0), bar / max(bar.w, 1.0),
              outline_thinning * max(smoothstep(0.5, 0.75, crowd.x), smoothstep(10.0, 13.0, bar.w)));
#endif
    vec3 mean = sum.xyz / max(sum.w, 1.0);
    // A seed with no neighbour is a speck, not a line.
    seed = own.z > 0.0 && others > 0.0 ? packSeed(vec4(mean.xy, thinned(mean.z, crowd), own.w)) : 0u;
}
