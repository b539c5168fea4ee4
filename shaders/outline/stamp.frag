// Turns the seeds into the ink of the outlines.
#include "outline/coverage.glsl"
#include "outline/crowd.glsl"

out vec2 ink;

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

void main() {
    vec4 disc = nearestOnOutline(ivec2(gl_FragCoord.xy));
    ink = coverageOf(disc);
#ifdef THINS
    // Wires that are a pixel or two apart would beat against the pixels, so their tone stands for them.
    vec3 crowd = crowdAt(gl_FragCoord.xy);
    float even = outline_thinning * smoothstep(0.42, 0.62, crowd.z);
    float tone = min(0.6 * crowd.x, 0.27) * (disc.z > 0.0 ? 1.0 - smoothstep(1.7, 2.4, length(disc.xy)) : 0.0);
    ink = mix(ink, tone * vec2(1.0 - disc.w, disc.w), even);
#endif
}
