shader_type spatial;
render_mode unshaded, cull_disabled, depth_draw_never;

#include "godot.glsl"
#include "engine/glass.glsl"

void fragment() {
    float pixelSize = pixelSizeAt(NODE_POSITION_VIEW, PROJECTION_MATRIX, VIEWPORT_SIZE);
    float coverage = glassCoverage(normalize(FRONT_FACING ? NORMAL : -NORMAL), towardsEye(VERTEX, PROJECTION_MATRIX),
                                   (VERTEX - NODE_POSITION_VIEW).xy / pixelSize, VIEWPORT_SIZE.y / 1080.0);
    vec4 color = glassColor(coverage, !drawsInSrgb);
    ALBEDO = outputOf(color.rgb);
    ALPHA = color.a;
}
