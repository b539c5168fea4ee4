#include "material.glsl"

#define POSED_AT(place) 0.0
#include "stored.glsl"
#include "engine/glass.glsl"

vec3 meshMiddle() {
    return part_rest.xyz * mirrorX;
}
