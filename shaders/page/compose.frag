// Lays the hatching, and with OUTLINED the outlines, on the paper.
#include "params.glsl"
#include "outline/seed.glsl"

uniform sampler2D marks;
uniform vec2 pictureSize;
uniform vec4 paper; // Premultiplied.

out vec4 color;

#ifdef OUTLINED
// The last step of the search. Seeds of neighbouring rows are joined, or the outline's border would be scalloped.
vec4 nearestOnOutline(ivec2 pixel) {
    vec4 best = vec4(0.0);
    vec4 last = vec4(0.0);
    float deepest = -1e8;
    for (int row = -SEED_REACH; row <= SEED_REACH; ++row) {
        vec4 seed = seedFrom(pixel, ivec2(0, row));
        vec2 link = last.xy - seed.xy;
        bool joined = min(last.z, seed.z) > 0.0 && last.w == seed.w && dot(link, link) < 13.0;
        float along = joined ? clamp(-dot(seed.xy, link) / max(dot(link, link), 1e-6), 0.0, 1.0) : 0.0;
        vec4 nearest = mix(seed, last, along);
        float depth = depthInside(nearest);
        best = depth > deepest ? nearest : best;
        deepest = max(depth, deepest);
        last = seed;
    }
    return best;
}
#endif

void main() {
#ifdef SUPERSAMPLED
    // One bilinear read averages the four samples.
    vec4 drawn = textureLod(marks, gl_FragCoord.xy / pictureSize, 0.0);
#else
    vec4 drawn = texelFetch(marks, ivec2(gl_FragCoord.xy), 0);
#endif
#ifdef OUTLINED
    vec4 seed = nearestOnOutline(ivec2(gl_FragCoord.xy));
    // Below this a line would break into beads, so hairlines grow fainter instead of thinner.
    const float leastRadius = 0.5;
    float inside = max(seed.z, leastRadius) - length(seed.xy);
    float coverage = clamp(inside / 1.15 + 0.5, 0.0, 1.0) * min(seed.z / leastRadius, 1.0);
    drawn = mix(drawn, vec4(ink_color, 1.0) * (1.0 - seed.w), coverage);
#endif
    color = drawn + paper * (1.0 - drawn.a);
}
