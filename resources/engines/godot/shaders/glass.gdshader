shader_type spatial;
render_mode unshaded, cull_disabled, depth_draw_never;

#include "godot.glsl"
#include "stored.glsl"
#include "engine/glass.glsl"

varying vec4 storedRest;
varying vec3 middleInView;

void vertex() {
    Stored stored = STORED_HERE;
    storedRest = vec4(stored.rest.xyz, stored.overlap.w);
    middleInView = (MODELVIEW_MATRIX * vec4(part_rest.xyz, 1.0)).xyz;
}

void fragment() {
    GlassPoint here = GlassPoint(VERTEX, normalize(FRONT_FACING ? NORMAL : -NORMAL), towardsEye(VERTEX, PROJECTION_MATRIX),
                                 mat3(VIEW_MATRIX) * scene_key, storedRest,
                                 pixelSizeAt(middleInView, PROJECTION_MATRIX, VIEWPORT_SIZE), VIEWPORT_SIZE.y / 1080.0);
    vec4 color = glassColor(glassCoverage(here), !drawsInSrgb);
    ALBEDO = outputOf(color.rgb);
    ALPHA = color.a;
}
