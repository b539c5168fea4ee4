// Glass is left clear but for its rim and a few glints. Its hard edges are ribbons.
#include "engine/colors.glsl"

// Directions are in view space, and `pixel` counts from the middle of the object.
float glassCoverage(vec3 normal, vec3 toEye, vec2 pixel, float pixelScale) {
    float radius = 0.5 * outline_width * pixelScale;
    float facing = abs(dot(normal, toEye));
    // Towards a round rim, its square falls evenly to 0.
    float squared = facing * facing;
    float rim = penCoverage(2.0 * radius, squared / max(length(vec2(dFdx(squared), dFdy(squared))), 1e-9));

    float mirrored = dot(normal, normalize(toEye + vec3(-0.5, 0.7, 0.0))) - 0.992;
    float fine = radius * outline_crease;
    float highlight = penCoverage(fine, abs(mirrored) / max(length(vec2(dFdx(mirrored), dFdy(mirrored))), 1e-9));
    vec2 at = fract(pixel / (560.0 * pixelScale) + vec2(0.62, 0.38)) - 0.5;
    float across = (at.x - at.y) / 0.035;
    float along = (at.x + at.y) / (abs(across) < 0.5 ? 0.19 : 0.11);
    float width = step(abs(across), 1.5) * max(1.0 - along * along, 0.0) * step(length(fwidth(normal)), 1e-5);
    float flick = penCoverage(fine * width, abs(fract(across + 0.5) - 0.5) * 14.0 * pixelScale);
    return max(rim, max(highlight, flick) * step(0.0, dot(normal, toEye)));
}

// An sRGB colour and its opacity.
vec4 glassColor(float coverage, bool blendsLinearly) {
    return vec4(ink_color, blendsLinearly ? linearOpacity(coverage, ink_color, paper_color) : coverage);
}
