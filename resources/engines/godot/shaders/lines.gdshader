// Draws the lines that Burin found on a mesh, or that were drawn on it.
shader_type spatial;
render_mode unshaded, cull_disabled, depth_draw_never, skip_vertex_transform;

#include "godot.glsl"
#include "engine/ribbon.glsl"

varying vec3 drawnPen;

void vertex() {
    RibbonPoint given;
    given.position = (MODELVIEW_MATRIX * vec4(VERTEX, 1.0)).xyz;
    given.place = (MODEL_MATRIX * vec4(VERTEX, 1.0)).xyz;
    given.normal = normalize(MODELVIEW_NORMAL_MATRIX * NORMAL);
    given.along = mat3(MODELVIEW_MATRIX) * TANGENT;
    given.toEye = towardsEye(given.position, PROJECTION_MATRIX);
    given.toKey = mat3(VIEW_MATRIX) * scene_key;
    given.sideAndWeight = UV;
    given.measures = CUSTOM0;
    given.surface = CUSTOM1;
    given.scale = length(MODEL_MATRIX[0].xyz);
    given.pixelSize = pixelSizeAt(given.position, PROJECTION_MATRIX, VIEWPORT_SIZE);
    given.pixelScale = VIEWPORT_SIZE.y / 1080.0;
    given.subjectDepth = -(VIEW_MATRIX * vec4(scene_subject.xyz, 1.0)).z;
    Ribbon ribbon = ribbonOf(given);
    VERTEX = ribbon.position;
    drawnPen = ribbon.pen;
}

void fragment() {
    vec4 color = ribbonColor(drawnPen, !drawsInSrgb);
    ALBEDO = outputOf(color.rgb);
    ALPHA = color.a;
}
