// What the hatching tells the pen.
#include "outline/sample.glsl"

uniform sampler2D shading;

vec3 shadingAt(vec2 pixel) {
    ivec2 size = textureSize(shading, 0);
    vec2 at = pixel * float(size.x * SAMPLES / textureSize(geometry, 0).x);
    return texelFetch(shading, clamp(ivec2(at), ivec2(0), size - 1), 0).zyw;
}

// The lightest matte tone, the least light and the least weight within a pixel.
vec3 surroundingsOf(vec2 pixel) {
    vec3 surroundings = vec3(0.0, 1.0, 1.0);
    for (int corner = 0; corner < 4; ++corner) {
        vec3 side = shadingAt(pixel + 2.0 * vec2(ivec2(corner & 1, corner >> 1)) - 1.0);
        surroundings = vec3(max(surroundings.x, side.x), min(surroundings.yz, side.yz));
    }
    return surroundings;
}
