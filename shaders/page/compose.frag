// Lays the hatching, and with OUTLINED the outlines, on the paper.
#include "params.glsl"
#include "outline/seed.glsl"

uniform sampler2D marks;
uniform vec2 pictureSize;
uniform vec4 paper; // Premultiplied.

out vec4 color;

void main() {
    // Where the marks are supersampled, this one bilinear read averages them.
    vec4 drawn = textureLod(marks, gl_FragCoord.xy / pictureSize, 0.0);
#ifdef OUTLINED
    vec4 seed = bestSeed(ivec2(gl_FragCoord.xy), ivec2(0, 1));
    // A disc smaller than the gaps between seeds would show as beads, so hairlines grow fainter instead of thinner.
    const float leastRadius = 0.6;
    float inside = max(seed.z, leastRadius) - length(seed.xy);
    float coverage = clamp(inside + 0.54, 0.0, 1.0) * min(seed.z / leastRadius, 1.0);
    drawn = mix(drawn, vec4(ink_color, 1.0) * (1.0 - seed.w), coverage);
#endif
    color = drawn + paper * (1.0 - drawn.a);
}
