// The glints of glass. They are folds in its normals, which the outlines then draw, in pictures and in vectors alike.
#include "surface/fragment.glsl"

// Three slanting flicks, here and there on each side. The result jumps from -1 to 1 across each of them.
float flicks() {
    float pixelsPerUnit = instanceFacts.z / (pixelSize * pixelScale);
    float cell = min(exp2(round(log2(700.0 / pixelsPerUnit))), 0.5);
    vec3 sides = abs(normalize(restNormal));
    float squarest = max(sides.x, max(sides.y, sides.z));
    vec2 onSide = sides.z == squarest ? restPosition.xy : (sides.x == squarest ? restPosition.zy : restPosition.xz);
    vec2 at = fract(onSide / cell + vec2(0.84, 0.16)) - 0.5;
    float across = (at.x - at.y) / 0.045;
    float along = (at.x + at.y) / (abs(across) < 0.5 ? 0.26 : 0.15);
    float room = smoothstep(0.71, 0.8, squarest) * smoothstep(70.0, 130.0, cell * pixelsPerUnit);
    return step(abs(across), 1.5) * max(1.0 - along * along, 0.0) * (1.0 - 2.0 * fract(across)) * room;
}

vec3 glintingNormal(vec3 normal) {
    // Curved glass also gets a small closed highlight.
    float highlight = step(0.992, dot(normal, normalize(towardsEye() + vec3(-0.5, 0.7, 0.0))));
    vec3 aside = normalize(cross(normal, vec3(0.3, 0.9, 0.1)));
    return normalize(normal + aside * mix(0.6 * flicks(), 1.3, highlight));
}
