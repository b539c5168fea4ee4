// Lays the hatching, and with OUTLINED the outlines, on the paper.
#include "params.glsl"

uniform sampler2D marks;
uniform sampler2D outlines; // How much ink, and how much paper colour.
uniform vec2 pictureSize;
uniform vec4 paper; // Premultiplied.

out vec4 color;

void main() {
#ifdef SUPERSAMPLED
    // One bilinear read averages the four samples.
    vec4 drawn = textureLod(marks, gl_FragCoord.xy / pictureSize, 0.0);
#else
    vec4 drawn = texelFetch(marks, ivec2(gl_FragCoord.xy), 0);
#endif
#ifdef OUTLINED
    vec2 outline = texelFetch(outlines, ivec2(gl_FragCoord.xy), 0).xy;
    drawn = mix(drawn * (1.0 - outline.y), vec4(ink_color, 1.0), outline.x);
#endif
    color = drawn + paper * (1.0 - drawn.a);
}
