#include "params.glsl"
#include "pen_output.glsl"
#include "engine/ribbon.glsl"

varying vec3 drawnPen;

vec4 penColor() {
    return ribbonColor(drawnPen, blendsLinearly);
}
