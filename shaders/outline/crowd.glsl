// How crowded the seeds are around a pixel.
#include "params.glsl"
#include "outline/seed.glsl"

uniform sampler2D crowding;

// The share of the paper that they ask for; their length in each square pixel; and that of wires alone.
vec3 crowdAt(vec2 pixel) {
    vec3 notes = textureLod(crowding, 0.25 * pixel / vec2(textureSize(crowding, 0)), 0.0).xyz;
    return 4.0 * notes * vec3(2.0 * 511.0 * seedUnits.y, 1.0, 1.0);
}
