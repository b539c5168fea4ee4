// Records what the outlines are found in.
#include "outline/sample.glsl"
#include "surface/fragment.glsl"

out uvec2 record;

void main() {
    record = packSample(nearnessAt(viewPosition), visibleNormal(), uint(instanceFacts.x));
    discardHoles();
}
