// What a model's maps add to its Form, once they have been read.
#include "hatch/form.glsl"

vec3 unitAcross(vec3 direction, vec3 normal) {
    vec3 across = direction - normal * dot(direction, normal);
    return across * inversesqrt(max(dot(across, across), 1e-20));
}

// Bends a normal by a texel of a normal map. From pixel to pixel, the place in the map changes by `changes`, and that
// in view space by `right` and `up`.
vec3 bentNormal(vec3 normal, vec3 texel, vec2 scale, vec4 changes, vec3 right, vec3 up) {
    vec4 steps = changes / max(dot(abs(changes), vec4(1.0, 1.0, 1.0, 1.0)), 1e-30);
    vec3 alongU = unitAcross(right * steps.w - up * steps.y, normal);
    vec3 againstV = unitAcross(right * steps.z - up * steps.x, normal);
    vec3 stored = texel * 2.0 - 256.0 / 255.0;
    vec2 lean = stored.xy * scale * sign(steps.x * steps.w - steps.y * steps.z);
    // Some maps leave blue empty.
    float rise = stored.z > 0.0 ? stored.z : sqrt(max(1.0 - dot(stored.xy, stored.xy), 0.0));
    // Others are black between their islands.
    lean *= step(dot(stored.xy, stored.xy), 1.5);
    return normalize(alongU * lean.x + againstV * lean.y + normal * max(rise, 0.05));
}

// How far to each side a normal map is read for its wrinkles: two pixels of a picture 1080 high, in texels.
float wrinkleTexels(vec2 right, vec2 up, float scale) {
    return max(2.0 * scale * sqrt(0.5 * (dot(right, right) + dot(up, up))), 1.0);
}

// From -1 on a ridge to 1 in a wrinkle, given how the normals spread over that way.
float wrinkleOf(float spread) {
    return -3.0 * spread * inversesqrt(1.0 + 9.0 * spread * spread);
}

// How much darker the model's texture is than around here. An engraver cuts a brow or a lip as he would a hollow.
float markingOf(vec3 here, vec3 around) {
    const vec3 weights = vec3(0.2126, 0.7152, 0.0722);
    return material_texture * smoothstep(0.04, 0.26, 1.0 - dot(here, weights) / max(dot(around, weights), 0.02));
}

float mappedHeight(float height, float wrinkle, float marking) {
    float lowered = height * material_hollows - 0.75 * material_maps * wrinkle;
    return clamp(mix(lowered, min(lowered, -0.85), min(material_maps * marking, 1.0)), -1.2, 1.2);
}

// A baked map and the air tell of the same corners, so the darker counts. Many a map is gray all over.
float darkerOcclusion(float ofAir, float openInMap) {
    return max(ofAir, 0.6 * material_maps * (1.0 - openInMap) * (1.0 - openInMap));
}

// How bright its own light looks, from 0 to 1. A red lamp looks lit too, so the strongest channel counts for half.
float glowOf(vec3 color) {
    return 0.5 * (dot(color, vec3(0.2126, 0.7152, 0.0722)) + max(color.r, max(color.g, color.b)));
}
