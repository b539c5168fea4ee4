// Ink and paper are mixed in sRGB, so that a pixel's value is its share of bare paper.

vec3 linearOf(vec3 srgb) {
    return mix(pow((max(srgb, 0.0) + 0.055) / 1.055, vec3(2.4, 2.4, 2.4)), srgb / 12.92, 1.0 - step(0.04045, srgb));
}

vec3 srgbOf(vec3 color) {
    vec3 power = vec3(1.0, 1.0, 1.0) / 2.4;
    return mix(1.055 * pow(max(color, 0.0), power) - 0.055, color * 12.92, 1.0 - step(0.0031308, color));
}

const vec3 brightnessWeights = vec3(0.2126, 0.7152, 0.0722);

float brightnessOf(vec3 color) {
    return dot(color, brightnessWeights);
}

// The opacity with which blending in linear light covers as much as `coverage` would in sRGB.
float linearOpacity(float coverage, vec3 top, vec3 under) {
    vec3 values = linearOf(vec3(brightnessOf(under), brightnessOf(top), brightnessOf(mix(under, top, coverage))));
    return abs(values.y - values.x) > 0.01 ? (values.z - values.x) / (values.y - values.x) : coverage;
}
