// The glints of glass. They are folds in its normals, which the outlines then draw, in pictures and in vectors alike.
#include "hatch/glints.glsl"
#include "surface/fragment.glsl"

vec3 glintingNormal(vec3 normal) {
    vec2 flick = flickAt(restPosition, restNormal, instanceFacts.z / (pixelSize * pixelScale));
    vec3 aside = normalize(cross(normal, vec3(0.3, 0.9, 0.1)));
    float lean = mix(flick.y * (1.0 - 2.0 * fract(flick.x)), 1.3, step(0.0, highlightAt(normal, towardsEye())));
    return normalize(normal + aside * lean);
}
