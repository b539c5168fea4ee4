// What the model's own maps say about a fragment. render/geometry/surface_maps defines NORMAL_MAP and the like for
// those that the surface has. Call these outside of branches, since they take derivatives.
#include "surface/fragment.glsl"

uniform vec2 roughnessAndMetalnessFactors;
uniform vec3 emissionColor; // sRGB.

#ifdef NORMAL_MAP
uniform sampler2D normalMap;
uniform mat4 normalMapLayout;
uniform vec2 normalMapScale;

// Along U, and up the picture.
vec2 leanAt(vec2 place, float level) {
    return (textureLod(normalMap, place, level).xy * 2.0 - 256.0 / 255.0) * normalMapScale;
}

// Seen from behind, a bump is a dent.
float sideSeen(vec3 normal) {
    return dot(normal, viewNormal) < 0.0 ? -1.0 : 1.0;
}

vec3 unitAcross(vec3 vector, vec3 normal) {
    vec3 across = vector - normal * dot(vector, normal);
    return across * inversesqrt(max(dot(across, across), 1e-20));
}
#endif

// The unit normal of the side that is seen, bent by the normal or bump map.
vec3 mappedNormal(vec3 normal) {
#ifdef NORMAL_MAP
    vec2 place = placeIn(normalMapLayout);
    vec4 steps = vec4(dFdx(place), dFdy(place));
    steps /= max(dot(abs(steps), vec4(1.0)), 1e-30);
    vec3 right = dFdx(viewPosition) / pixelSizeAt(viewPosition);
    vec3 up = dFdy(viewPosition) / pixelSizeAt(viewPosition);
    float handedness = sign(steps.x * steps.w - steps.y * steps.z) * sideSeen(normal);
    vec3 alongU = unitAcross(right * steps.w - up * steps.y, normal);
    vec3 againstV = unitAcross(right * steps.z - up * steps.x, normal);
    vec3 stored = texture(normalMap, place).xyz * 2.0 - 256.0 / 255.0;
    vec2 lean = stored.xy * normalMapScale * handedness;
    // Some maps leave blue empty.
    float rise = stored.z > 0.0 ? stored.z : sqrt(max(1.0 - dot(stored.xy, stored.xy), 0.0));
    // Others are black between their islands.
    lean *= step(dot(stored.xy, stored.xy), 1.5);
    return normalize(alongU * lean.x + againstV * lean.y + normal * max(rise, 0.05));
#else
    return normal;
#endif
}

// From -1 on a ridge to 1 in a wrinkle of the map: how its normals converge over four pixels of a picture 1080 high.
float mappedHollow() {
#ifdef NORMAL_MAP
    vec2 place = placeIn(normalMapLayout);
    vec2 size = vec2(textureSize(normalMap, 0));
    vec2 right = dFdx(place) * size;
    vec2 up = dFdy(place) * size;
    float texels = max(2.0 * pixelScale * sqrt(0.5 * (dot(right, right) + dot(up, up))), 1.0);
    float level = log2(texels);
    vec3 reach = vec3(texels / size, 0.0);
    float spread = leanAt(place + reach.xz, level).x - leanAt(place - reach.xz, level).x +
                   leanAt(place - reach.zy, level).y - leanAt(place + reach.zy, level).y;
    float hollow = -3.0 * spread * sideSeen(visibleNormal());
    return hollow * inversesqrt(1.0 + hollow * hollow);
#else
    return 0.0;
#endif
}

#ifdef OCCLUSION_MAP
uniform sampler2D occlusionMap;
uniform mat4 occlusionMapLayout;
uniform float occlusionStrength;
#endif

// 1 in the open.
float mappedOcclusion() {
#ifdef OCCLUSION_MAP
    return mix(1.0, numberIn(occlusionMap, occlusionMapLayout), occlusionStrength);
#else
    return 1.0;
#endif
}

#ifdef ROUGHNESS_MAP
uniform sampler2D roughnessMap;
uniform mat4 roughnessMapLayout;
#endif
#ifdef METALNESS_MAP
uniform sampler2D metalnessMap;
uniform mat4 metalnessMapLayout;
#endif

vec2 roughnessAndMetalness() {
    vec2 values = roughnessAndMetalnessFactors;
#ifdef ROUGHNESS_MAP
    values.x *= numberIn(roughnessMap, roughnessMapLayout);
#endif
#ifdef METALNESS_MAP
    values.y *= numberIn(metalnessMap, metalnessMapLayout);
#endif
    return values;
}

#ifdef EMISSION_MAP
uniform sampler2D emissionMap;
uniform mat4 emissionMapLayout;
#endif

// How bright its own light looks, from 0 to 1. A red lamp looks lit too, so the strongest channel counts for half.
float emission() {
    vec3 color = emissionColor;
#ifdef EMISSION_MAP
    color *= texture(emissionMap, placeIn(emissionMapLayout)).rgb;
#endif
    return 0.5 * (dot(color, vec3(0.2126, 0.7152, 0.0722)) + max(color.r, max(color.g, color.b)));
}
