// Records what the outlines are found in.
#include "outline/sample.glsl"
#include "surface/fragment.glsl"
#ifdef GLASS
#include "surface/glint.glsl"
#endif

out uvec2 record;

void main() {
#ifdef IN_PERSPECTIVE
    // The same value, without the uniforms that a software renderer would load anew for every sample.
    float nearness = gl_FragCoord.w;
#else
    float nearness = nearnessAt(viewPosition);
#endif
    vec3 normal = visibleNormal();
#ifdef GLASS
    normal = glintingNormal(normal);
#endif
    record = packSample(nearness, normal, int(instanceFacts.x));
    discardHoles();
}
