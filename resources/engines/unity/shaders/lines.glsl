#include "material.glsl"
#include "engine/ribbon.glsl"
