// Lays the hatching, with FILLED the flat colour under it and with OUTLINED the outlines, on the paper.
#include "params.glsl"

uniform sampler2D marks;
uniform sampler2D outlines; // How much ink, and how much paper colour.
uniform sampler2D fills;
uniform vec3 plates; // 1 for each that shows: flat colour, hatching, outlines.
uniform vec2 pictureSize;
uniform vec4 paper; // Premultiplied.

out vec4 color;

vec4 pixelOf(sampler2D source) {
#ifdef SUPERSAMPLED
    // One bilinear read averages the four samples.
    return textureLod(source, gl_FragCoord.xy / pictureSize, 0.0);
#else
    return texelFetch(source, ivec2(gl_FragCoord.xy), 0);
#endif
}

void main() {
    vec4 drawn = pixelOf(marks) * plates.y;
#ifdef OUTLINED
    vec2 outline = texelFetch(outlines, ivec2(gl_FragCoord.xy), 0).xy;
    drawn = mix(drawn * (1.0 - outline.y), vec4(ink_color, 1.0), outline.x * plates.z);
#endif
#ifdef FILLED
    drawn += pixelOf(fills) * (plates.x * (1.0 - drawn.a));
#endif
    color = drawn + paper * (1.0 - drawn.a);
}
