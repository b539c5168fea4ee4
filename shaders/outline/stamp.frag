// Turns the seeds into the ink of the outlines.
#include "outline/coverage.glsl"
#include "outline/crowd.glsl"

out vec2 ink;

vec4 disc = vec4(0.0);
vec4 last = vec4(0.0);
float deepest = -1e8;

// The last step of the search. Seeds of neighbouring rows are joined, or the outline's border would be scalloped.
void consider(int row) {
    vec4 seed = seedFrom(ivec2(gl_FragCoord.xy), ivec2(0, row));
    vec2 link = last.xy - seed.xy;
#ifdef DRAFT
    // Its stairs are deeper than those scallops.
    bool joined = false;
#else
    bool joined = min(last.z, seed.z) > 0.0 && last.w == seed.w && dot(link, link) < 13.0;
#endif
    float along = joined ? clamp(-dot(seed.xy, link) / max(dot(link, link), 1e-6), 0.0, 1.0) : 0.0;
    vec4 nearest = vec4(seed.xyz + along * (last.xyz - seed.xyz), seed.w);
    float depth = depthInside(nearest);
    disc = depth > deepest ? nearest : disc;
    deepest = max(depth, deepest);
    last = seed;
}

void main() {
    EACH_TAP(consider)
    ink = coverageOf(disc);
#ifdef WIRES
    // Wires that are a pixel or two apart would beat against the pixels, so their tone stands for them.
    vec3 crowd = crowdAt(gl_FragCoord.xy);
    float even = outline_thinning * smoothstep(0.42, 0.62, crowd.z);
    float tone = min(0.6 * crowd.x, 0.27) * (disc.z > 0.0 ? 1.0 - smoothstep(1.7, 2.4, length(disc.xy)) : 0.0);
    ink = mix(ink, tone * vec2(1.0 - disc.w, disc.w), even);
#endif
}
