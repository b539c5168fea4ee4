// Unpacks the seeds of the outlines, with Y pointing down. W is twice the kind, plus 1 for paper colour.
#include "outline/seed.glsl"

uniform sampler2D notes;

out vec4 disc;

void main() {
    disc = seedFrom(ivec2(gl_FragCoord.xy), ivec2(0)) * vec4(1.0, -1.0, 1.0, 1.0);
    disc.w += 2.0 * round(255.0 * texelFetch(notes, ivec2(gl_FragCoord.xy), 0).w);
}
