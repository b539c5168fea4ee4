// The hatching maths. Written by Burin from the sources of its own renderer.
#define ETCHED
#define OVERLAPS
#define PATTERNED
#include "choices.glsl"

cbuffer UnityPerMaterial {
#include "params.glsl"
    vec4 partLines;
    vec4 partColor;
    vec4 partFlags;
    vec4 partOutline;
};

#include "engine/surface.glsl"
