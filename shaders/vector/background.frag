// Records the lines that page/background.frag rules.
#include "params.glsl"
#include "camera.glsl"
#include "vector/line.glsl"

layout(location = 0) out uvec4 record;
layout(location = 1) out vec4 shading;

void main() {
    float spacing = background_spacing * pixelScale;
    float at = (gl_FragCoord.y + pixelOrigin.y) / spacing;
    Line line = lineOf(at, 1.0 - background_tone, vec2(0.0, 1.0 / spacing));
    line = forPen(line, 2.0 * line.halfWidth / max(penWidth, 1e-6), rankOf(round(at)));
    record = penWidth == 0.0 && background_tone < 0.02 ? uvec4(0u, 0u, 0u, solidFlag) : uvec4(packLine(line), 0u, 0u, 0u);
    shading = vec4(background_tone, 1.0, background_tone, 1.0);
}
