// Carries a part's number and its depth through a viewport's colours, as three digits below 240. The Compatibility
// renderer has 8 bits of sRGB, whose darkest values it bends. The others have half floats.
#include "godot.glsl"

const float depthSteps = 7200.0;

// Its logarithm, from 2 mm to 32 km.
float depthStepOf(float depth) {
    return clamp((log2(max(depth, 1e-9)) + 9.0) / 24.0 * depthSteps, 0.0, depthSteps - 1.0);
}

vec3 colorOfRecord(int number, float depth) {
    int steps = int(depthStepOf(depth));
    return vec3(ivec3(steps / 30, steps % 30 + 30 * (number / 240), number % 240) + 16) / 255.0;
}

// The number, and the step of the depth.
vec2 recordOfColor(vec3 color) {
    vec3 digits = max(floor(color * 255.0 - 15.5), 0.0);
    float high = floor((digits.y + 0.5) / 30.0);
    return vec2(digits.z + 240.0 * high, 30.0 * (digits.x - high) + digits.y);
}
