// Records which chosen object each pixel shows, for the outlines. One camera takes the surfaces, with two by two
// samples in a pixel, and another their depth and traits.
shader_type spatial;
render_mode unshaded, cull_disabled, skip_vertex_transform;

#include "digits.glsl"
#include "engine/record.glsl"

uniform int partNumber; // 0 leaves the surface out.
uniform sampler2D baseTexture : hint_default_white, filter_linear_mipmap, repeat_enable;

varying float sheet;

// outline_view.gd gives that camera a layer which no mesh has.
bool takesTraits(uint layers) {
    return (layers >> 30u & 1u) == 1u;
}

void vertex() {
    vec3 extras = extrasOf(CUSTOM0, CUSTOM1, CUSTOM2);
    sheet = extras.z;
    NORMAL = normalize(MODELVIEW_NORMAL_MATRIX * NORMAL);
    VERTEX = partNumber > 0 ? (MODELVIEW_MATRIX * vec4(VERTEX, 1.0)).xyz : vec3(0.0, 0.0, 1.0);
    VERTEX += nudgeAt(VERTEX, isPerspective(PROJECTION_MATRIX), extras.y);
    POSITION = PROJECTION_MATRIX * vec4(VERTEX, 1.0);
    // The first of each pixel's four samples lies at its centre.
    POSITION.xy -= takesTraits(CAMERA_VISIBLE_LAYERS) ? vec2(0.0) : POSITION.w / VIEWPORT_SIZE;
}

void fragment() {
    // Anti-aliasing samples the scene's depth elsewhere in the pixel.
    float depth = -VERTEX.z - min(fwidth(VERTEX.z), -0.008 * VERTEX.z);
    vec3 traits = colorOfTraits(int(2.0 * wrappedSheetOf(sheet, 1.0) + smoothShading(NORMAL)), depth);
    vec3 surface = colorOfSurface(partNumber, flatNormalOf(NORMAL, VERTEX, towardsEye(VERTEX, PROJECTION_MATRIX)));
    vec3 color = takesTraits(CAMERA_VISIBLE_LAYERS) ? traits : surface;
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
