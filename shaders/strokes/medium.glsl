// The paper and the moment, for all the stroke-based styles.
#include "params.glsl"
#include "camera.glsl"
#include "strokes/layering.glsl"

uniform sampler2D tooth;

uint variationKey() {
    return variationAt(seconds);
}

float toothAt(vec2 pixel) {
    return textureLod(tooth, toothPlace(pixel + pixelOrigin, pixelScale) / 256.0, 0.0).r;
}
