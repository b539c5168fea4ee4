#include "material.glsl"
#include "engine/glass.glsl"
