// Written by Burin from the sources of its own renderer. Words.hlsl gives GLSL's names their meaning.
CBUFFER_START(UnityPerMaterial)
#include "params.glsl"
    vec4 partOutline;
CBUFFER_END

#include "engine/colors.glsl"

vec3 pickedColor(vec3 color) {
    return blendsInLinearLight ? srgbOf(color) : color;
}

vec3 outputOf(vec3 srgb) {
    return blendsInLinearLight ? linearOf(srgb) : srgb;
}

float subjectDepth() {
    return -TransformWorldToView(scene_subject.xyz * mirrorX).z;
}
