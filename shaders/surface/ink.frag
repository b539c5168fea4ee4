// Hatches a mesh.
#include "surface/shaded.glsl"
#include "hatch/ink.glsl"

uniform float fixedSpacing;

layout(location = 0) out vec4 marks;   // Premultiplied colour, over the paper.
layout(location = 1) out vec4 shading; // Tone, light and matte tone, for the outlines.

void main() {
    Shaded shaded = shadeFragment();
    float coverage = inkCoverage(shaded.spot, overlapHere(), shaded.crispTone, fixedSpacing);
    marks = withDrawing(vec4(ink_color, 1.0) * withSmoothedEdge(coverage, shaded.crispTone, shaded.tone));
    shading = shadingOf(shaded);
}
