// The ruled page behind the scene.
shader_type spatial;
render_mode unshaded, cull_disabled, depth_draw_never;

#include "params.glsl"
#include "digits.glsl"
#include "hatch/ruling.glsl"

const uint shadingLayer = 65536u;

void vertex() {
    POSITION = vec4(VERTEX.xy, CLIP_SPACE_FAR + 2e-7, 1.0);
}

void fragment() {
    float spacing = background_spacing * VIEWPORT_SIZE.y / 1080.0;
    float coverage = pulses((0.5 - SCREEN_UV.y) * VIEWPORT_SIZE.y / spacing, 1.0 - background_tone, filterPixels / spacing);
    bool forOutlines = CAMERA_VISIBLE_LAYERS == shadingLayer;
    FOG = asFog(forOutlines ? vec3(0.0, 1.0, background_tone) : mix(paper_color, ink_color, coverage));
}
