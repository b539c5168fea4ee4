// Carries numbers through a viewport's 8-bit colours.

// Godot's renderers agree on the sRGB curve except near black, so the darkest 16 values stay unused.
const float digitBase = 240.0;
const float finestDigit = 16.0;
const float depthSteps = 240.0 * 240.0 * 16.0;

// Fog is the one output that no renderer bends on its way in.
vec4 asFog(vec3 srgb) {
    return vec4(mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, step(srgb, vec3(0.04045))), 1.0);
}

vec4 fogOfDigits(vec3 digits) {
    return asFog((digits + 16.0) / 255.0);
}

vec3 digitsAt(sampler2D source, ivec2 at) {
    return round(texelFetch(source, at, 0).rgb * 255.0) - 16.0;
}

// A depth from 0 to 1, and a spare number below 15. White, as viewports are cleared, reads as the farthest.
vec3 digitsOfDepth(float depth, int spare) {
    int count = int(clamp(depth * depthSteps, 0.0, depthSteps - 1.0));
    return vec3(ivec3(count / 3840, count / 16 % 240, count % 16 + 16 * spare));
}

float depthOfDigits(vec3 digits) {
    return ((digits.x * digitBase + digits.y) * finestDigit + mod(digits.z, finestDigit) + 0.5) / depthSteps;
}
