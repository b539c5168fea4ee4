// Traces the border of the selected objects.
#include "outline/sample.glsl"

uniform sampler2D parts; // Z is 1 for a selected part.
uniform float samples;
uniform float reach;

out vec4 color;

float selectedAt(vec2 offset) {
    int id = sampleAt((gl_FragCoord.xy - 0.5 + offset * reach) * samples + 0.5).id;
    return texelFetch(parts, ivec2(id & 255, id >> 8), 0).z;
}

void main() {
    float around = selectedAt(vec2(0.92, 0.38)) + selectedAt(vec2(-0.38, 0.92)) + selectedAt(vec2(-0.92, -0.38)) +
                   selectedAt(vec2(0.38, -0.92));
    color = vec4(1.0, 0.55, 0.1, 1.0) * min(min(around, 4.0 - around) * 0.85, 1.0);
}
