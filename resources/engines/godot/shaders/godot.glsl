// What all of Godot's shaders share. Written by Burin from the sources of its own renderer.
#include "params.glsl"
#include "engine/colors.glsl"

#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
const bool drawsInSrgb = true;
#else
const bool drawsInSrgb = false;
#endif

group_uniforms Uniforms.Set_by_scripts;
uniform vec3 scene_key = vec3(0.0, 1.0, 0.0); // Towards the strongest sun.
group_uniforms;

vec3 pickedColor(vec3 color) {
    return drawsInSrgb ? color : srgbOf(color);
}

// Undoes the curve with which the Compatibility renderer writes a colour.
vec3 unbent(vec3 srgb) {
    return pow((max(srgb, 0.0) + 0.055) / 1.055, vec3(2.4));
}

// For ALBEDO and EMISSION. That renderer reads them through a cubic, which Newton's method takes back.
vec3 outputOf(vec3 srgb) {
    vec3 given = max(srgb, 0.03);
    for (int turn = 0; turn < 2; turn++) {
        vec3 read = given * (given * (given * 0.305306011 + 0.682171111) + 0.012522878);
        given -= (read - unbent(srgb)) / (given * (given * 0.915918033 + 1.364342222) + 0.012522878);
    }
    return drawsInSrgb ? given : linearOf(srgb);
}

bool isPerspective(mat4 projection) {
    return projection[2].w != 0.0;
}

vec3 towardsEye(vec3 position, mat4 projection) {
    return isPerspective(projection) ? -normalize(position) : vec3(0.0, 0.0, 1.0);
}

float pixelSizeAt(vec3 position, mat4 projection, vec2 size) {
    return 2.0 * (isPerspective(projection) ? -position.z : 1.0) / (abs(projection[1].y) * size.y);
}
