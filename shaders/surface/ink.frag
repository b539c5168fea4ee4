// Hatches a mesh.
#include "surface/shading.glsl"
#include "hatch/ink.glsl"

uniform float fixedSpacing;

layout(location = 0) out vec4 marks;   // Premultiplied colour, over the paper.
layout(location = 1) out vec4 shading; // Tone, light and matte tone, for the outlines.

void main() {
    vec3 toEye = towardsEye();
    vec3 normal = visibleNormal();
    Spot spot = spotOf(normal, toEye);
    Lighting lighting = lightingAt(viewPosition, normal, toEye, instanceFacts.y);
    float tone = toneOf(spot, lighting, abs(dot(normal, toEye)));

    float crispTone = toneOf(spot, lighting, abs(dot(normal, toEye)), true);
    marks = vec4(ink_color, 1.0) * withSmoothedEdge(inkCoverage(spot, crispTone, fixedSpacing), crispTone, tone);
    shading = vec4(tone, lightLevel(lighting), matteToneOf(spot, lighting), 1.0);
}
