// Smooths borders that no outline hides. Written by Burin from the sources of its own renderer.
shader_type canvas_item;
render_mode unshaded, blend_disabled;

uniform sampler2D marks : hint_screen_texture, filter_nearest;

#include "camera.glsl"
#include "pass.glsl"

void fragment() {
    ivec2 middle = 2 * ivec2(FRAGCOORD.xy);
    float own = texelFetch(normals, middle, 0).b;
    bool border = false;
    for (int index = 0; index < 9; index++) {
        border = border || texelFetch(normals, max(middle + ivec2(index % 3, index / 3) - 1, ivec2(0)), 0).b != own;
    }
    if (border) {
        COLOR = runPass(FRAGCOORD);
    } else {
        COLOR = texelFetch(marks, ivec2(FRAGCOORD.xy), 0);
    }
}
