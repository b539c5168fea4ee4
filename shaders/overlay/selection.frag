// Traces the border of the selected objects.
#include "outline/parts.glsl"
#include "outline/sample.glsl"

uniform float samples;
uniform float reach;

out vec4 color;

float selectedAt(vec2 offset) {
    int id = sampleAt((gl_FragCoord.xy - 0.5 + offset * reach) * samples + 0.5).id;
    return isSelected(id);
}

void main() {
    float around = selectedAt(vec2(0.92, 0.38)) + selectedAt(vec2(-0.38, 0.92)) + selectedAt(vec2(-0.92, -0.38)) +
                   selectedAt(vec2(0.38, -0.92));
    color = vec4(1.0, 0.55, 0.1, 1.0) * min(min(around, 4.0 - around) * 0.85, 1.0);
}
