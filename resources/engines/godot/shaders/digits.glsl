// Carries numbers through a viewport's colours, as three digits below 240. The Compatibility renderer has 8 bits of
// sRGB, whose darkest values it bends. The others have half floats.
#include "godot.glsl"

vec3 colorOfDigits(ivec3 digits) {
    return vec3(digits + 16) / 255.0;
}

vec3 digitsOfColor(vec3 color) {
    return max(floor(color * 255.0 - 15.5), 0.0);
}

vec3 colorOfSurface(int number, vec2 flatNormal) {
    return colorOfDigits(ivec3(ivec2(59.5 + 59.0 * flatNormal) + 120 * ivec2(number / 240 % 2, number / 480), number % 240));
}

// The number and the flat normal.
vec3 surfaceOfColor(vec3 color) {
    vec3 digits = digitsOfColor(color);
    vec2 high = step(119.5, digits.xy);
    return vec3(digits.z + 240.0 * high.x + 480.0 * high.y, (digits.xy - 120.0 * high) / 59.0 - 1.0);
}

const float depthSteps = 7200.0;

// Its logarithm, from 2 mm to 32 km.
float depthStepOf(float depth) {
    return clamp((log2(max(depth, 1e-9)) + 9.0) / 24.0 * depthSteps, 0.0, depthSteps - 1.0);
}

// The traits are twice the sheet, and 1 more where it is shaded smooth.
vec3 colorOfTraits(int traits, float depth) {
    int steps = int(depthStepOf(depth));
    return colorOfDigits(ivec3(steps / 30, steps % 30 + 30 * (traits / 240), traits % 240));
}

// The traits, and the step of the depth.
vec2 traitsOfColor(vec3 color) {
    vec3 digits = digitsOfColor(color);
    float high = floor((digits.y + 0.5) / 30.0);
    return vec2(digits.z + 240.0 * high, 30.0 * (digits.x - high) + digits.y);
}
