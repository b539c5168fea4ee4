// What the model's own maps say about a fragment. render/geometry/surface_maps defines NORMAL_MAP and the like for
// those that the surface has. Call these outside of branches, since they take derivatives.
#include "hatch/maps.glsl"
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
#endif

// The unit normal of the side that is seen, bent by the normal or bump map.
vec3 mappedNormal(vec3 normal) {
#ifdef NORMAL_MAP
    vec2 place = placeIn(normalMapLayout);
    float pixel = pixelSizeAt(viewPosition);
    return bentNormal(normal, texture(normalMap, place).xyz, normalMapScale * sideSeen(normal),
                      vec4(dFdx(place), dFdy(place)), dFdx(viewPosition) / pixel, dFdy(viewPosition) / pixel);
#else
    return normal;
#endif
}

// From -1 on a ridge to 1 in a wrinkle of the map: how its normals converge over four pixels of a picture 1080 high.
float mappedHollow() {
#ifdef NORMAL_MAP
    vec2 place = placeIn(normalMapLayout);
    vec2 size = vec2(textureSize(normalMap, 0));
    float texels = wrinkleTexels(dFdx(place) * size, dFdy(place) * size, pixelScale);
    float level = log2(texels);
    vec3 reach = vec3(texels / size, 0.0);
    float spread = leanAt(place + reach.xz, level).x - leanAt(place - reach.xz, level).x +
                   leanAt(place - reach.zy, level).y - leanAt(place + reach.zy, level).y;
    return wrinkleOf(spread * sideSeen(visibleNormal()));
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

float emission() {
    vec3 color = emissionColor;
#ifdef EMISSION_MAP
    color *= texture(emissionMap, placeIn(emissionMapLayout)).rgb;
#endif
    return glowOf(color);
}
