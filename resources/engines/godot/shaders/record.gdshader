// Records which chosen object each pixel shows, for the outlines.
shader_type spatial;
render_mode unshaded, cull_disabled, skip_vertex_transform;

#include "digits.glsl"
#include "engine/part.glsl"
#include "engine/record.glsl"

uniform int partNumber; // 0 leaves the surface out.
uniform sampler2D baseTexture : hint_default_white, filter_linear_mipmap, repeat_enable;

void vertex() {
    NORMAL = normalize(MODELVIEW_NORMAL_MATRIX * NORMAL);
    VERTEX = partNumber > 0 ? (MODELVIEW_MATRIX * vec4(VERTEX, 1.0)).xyz : vec3(0.0, 0.0, 1.0);
    VERTEX += nudgeAt(VERTEX, isPerspective(PROJECTION_MATRIX));
    POSITION = PROJECTION_MATRIX * vec4(VERTEX, 1.0);
    // The first of each pixel's four samples lies at its centre.
    POSITION.xy -= POSITION.w / VIEWPORT_SIZE;
}

void fragment() {
    // Anti-aliasing samples the scene's depth elsewhere in the pixel.
    float depth = -VERTEX.z - min(2.0 * fwidth(VERTEX.z), -0.008 * VERTEX.z);
    vec3 color = colorOfRecord(2 * partNumber + int(smoothShading(NORMAL)), depth);
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
    // Fog is the one output that this renderer does not bend on its way in.
    FOG = vec4(linearOf(color), 1.0);
#else
    ALBEDO = color;
#endif
    if (texture(baseTexture, mapPlace(vec4(UV, UV2), part_baseAxes, part_baseShift)).a < part_shadow.y) {
        discard;
    }
}
