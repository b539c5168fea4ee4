// A step of the outlines. Written by Burin from the sources of its own renderer.
shader_type canvas_item;
render_mode unshaded, blend_disabled;

#define SAMPLES 2
// A viewport keeps no fourth channel for the weight.
#define EVEN_OUTLINES
uniform int seedReach = 3;
#define SEED_REACH seedReach
#include "words.glsl"
#include "pass.glsl"

void fragment() {
    COLOR = colorOf(runPass(FRAGCOORD));
}
