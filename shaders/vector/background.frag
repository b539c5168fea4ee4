// Records the lines that page/background.frag rules.
#include "page/ground.glsl"
#include "vector/line.glsl"

layout(location = 0) out uvec4 record;
layout(location = 1) out vec4 shading;

uint groundLine(float at, float width, vec2 slope) {
    Line line = lineOf(at, width, slope);
    return packLine(forPen(line, 2.0 * line.halfWidth / max(penWidth, 1e-6), rankOf(round(at))));
}

void main() {
    Ground ground = groundHere();
    record = uvec4(groundLine(ground.at.x, ground.widths.x, vec2(0.0, 1.0 / ground.spacing)),
                   groundLine(ground.at.y, ground.widths.y, vec2(1.0 / ground.spacing, 0.0)), 0u, 0u);
    record = penWidth == 0.0 && ground.tone < 0.02 ? uvec4(0u, 0u, 0u, solidFlag) : record;
    shading = vec4(ground.tone, 1.0, ground.tone, 1.0);
}
