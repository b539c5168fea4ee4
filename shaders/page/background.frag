// Rules the page behind the scene.
#include "params.glsl"
#include "camera.glsl"
#include "hatch/ruling.glsl"

layout(location = 0) out vec4 marks;
layout(location = 1) out vec4 shading;

void main() {
    float spacing = background_spacing * pixelScale;
    float at = (gl_FragCoord.y + pixelOrigin.y) / spacing;
    marks = vec4(ink_color, 1.0) * pulses(at, 1.0 - background_tone, filterPixels / spacing);
    shading = vec4(background_tone, 1.0, background_tone, 1.0);
}
