// Unpacks the seeds of the outlines, with Y pointing down.
#include "outline/seed.glsl"

out vec4 disc;

void main() {
    disc = seedFrom(ivec2(gl_FragCoord.xy), ivec2(0)) * vec4(1.0, -1.0, 1.0, 1.0);
}
