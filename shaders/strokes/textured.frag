// Covers a mesh with the stroke textures of a style that defines: vec4 styleMarks(Stroked here)
#include "surface/shaded.glsl"
#include "strokes/medium.glsl"
#include "style.glsl"

layout(location = 0) out vec4 marks;
layout(location = 1) out vec4 shading;

void main() {
    Shaded shaded = shadeFragment();
    Stroked here = Stroked(shaded.spot, shaded.tone, shaded.lighting.specular, strokeColor(modelColor()), pixelScale,
                           variationKey(), toothAt(gl_FragCoord.xy), false);
#ifdef SCREEN_MAPPED
    here.isOnScreen = true;
#endif
    marks = over(styleMarks(here), withDrawing(washMarks()));
    shading = shadingOf(shaded);
}
