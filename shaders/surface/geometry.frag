// Records what the outlines are found in.
#include "outline/sample.glsl"
#include "outline/traits.glsl"
#include "surface/line_weight.glsl"
#ifdef GLASS
#include "surface/glint.glsl"
#endif

layout(location = 0) out uvec2 record;
#ifdef TRAITS
layout(location = 1) out uint sampleTraits;
#endif

void main() {
#ifdef IN_PERSPECTIVE
    // The same value, without the uniforms that a software renderer would load anew for every sample.
    float nearness = gl_FragCoord.w;
#else
    float nearness = nearnessAt(viewPosition);
#endif
#ifdef WOUND_WITH_NORMALS
    vec3 normal = gl_FrontFacing ? viewNormal : -viewNormal;
#else
    vec3 normal = visibleNormal();
#endif
#ifdef GLASS
    normal = glintingNormal(normal);
#endif
    record = packSample(nearness, normal, int(instanceFacts.x));
#ifdef TRAITS
    bool isWire = sheetAndOpenness.y < -0.5;
    bool isOpen = false;
#ifdef HAS_BORDERS
    float fromBorder = 1.0 - sheetAndOpenness.y;
    isOpen = fromBorder < min(2.0 * fwidth(fromBorder), 0.9) + 1e-4;
#endif
    float sheet = fwidth(sheetAndOpenness.x) < 3.0 || isWire ? sheetAndOpenness.x : 0.0;
    sampleTraits = packTraits(Traits(sheet, isOpen, isWire, paintedLineWeight()));
#endif
    discardHoles();
}
