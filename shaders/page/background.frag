// Rules the page behind the scene.
#include "page/ground.glsl"

layout(location = 0) out vec4 marks;
layout(location = 1) out vec4 shading;

void main() {
    Ground ground = groundHere();
    float level = pulses(ground.at.x, ground.widths.x, filterPixels / ground.spacing);
    float upright = pulses(ground.at.y, ground.widths.y, filterPixels / ground.spacing);
    marks = vec4(ink_color, 1.0) * (level + upright - level * upright);
    shading = vec4(ground.tone, 1.0, ground.tone, 1.0);
}
