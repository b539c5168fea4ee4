// Covers a mesh with the stroke textures of a style that defines: vec4 styleMarks(Shaded shaded, vec3 color)
#include "surface/shaded.glsl"
#include "strokes/medium.glsl"
#include "style.glsl"

layout(location = 0) out vec4 marks;
layout(location = 1) out vec4 shading;

void main() {
    Shaded shaded = shadeFragment();
    marks = over(styleMarks(shaded, strokeColor(modelColor())), withDrawing(washMarks()));
    shading = shadingOf(shaded);
}
