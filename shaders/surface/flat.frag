// A surface that is all ink or all paper, whatever the light, needs no hatching.
#include "params.glsl"

layout(location = 0) out vec4 marks;
layout(location = 1) out vec4 shading;

void main() {
    marks = vec4(ink_color, 1.0) * (1.0 - material_tone);
    shading = vec4(material_tone, 1.0, material_tone, 1.0);
}
