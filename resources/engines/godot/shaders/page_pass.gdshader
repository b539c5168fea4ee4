// Lays the outlines over the picture. Written by Burin from the sources of its own renderer.
shader_type canvas_item;
render_mode unshaded, blend_disabled;

uniform sampler2D marks : hint_screen_texture, filter_nearest;

#define OUTLINED
#define SUPERSAMPLED
uniform int seedReach = 3;
#define SEED_REACH seedReach
#include "words.glsl"
#include "pass.glsl"

void fragment() {
    COLOR = runPass(FRAGCOORD);
}
