// Gathers a fragment's Form from the mesh's relief, the model's maps and, if OCCLUDED, the air above it.
#include "hatch/form.glsl"
#include "surface/maps.glsl"

#ifdef OCCLUDED
uniform sampler3D occlusionVolume;
uniform mat4 volumeFromView;
uniform float occlusionLift;

float occlusionAbove(vec3 normal) {
    vec2 air = textureLod(occlusionVolume, (volumeFromView * vec4(viewPosition + normal * occlusionLift, 1.0)).xyz, 0.0).xy;
    return instanceFacts.y * air.x / max(air.y, 0.05);
}
#endif

// The normal that takes the light. A flat material ignores the model's maps.
vec3 litNormal(vec3 normal) {
#if defined(MODELLED) && defined(NORMAL_MAP)
    return normalize(mix(normal, mappedNormal(normal), material_maps * material_modelling));
#else
    return normal;
#endif
}

// How much darker the model's texture is than around here. An engraver cuts a brow or a lip as he would a hollow.
float markingHere() {
#if defined(TEXTURED) && !defined(PLAIN_TEXTURE)
    const vec3 luminance = vec3(0.2126, 0.7152, 0.0722);
    vec2 place = placeIn(baseTextureLayout);
    float around = dot(texture(baseTexture, place, 5.0 + log2(pixelScale)).rgb, luminance);
    float share = dot(texture(baseTexture, place).rgb, luminance) / max(around, 0.02);
    return material_texture * smoothstep(0.04, 0.26, 1.0 - share);
#else
    return 0.0;
#endif
}

// `normal` is that of the side that is seen, and `lit` the same as the maps bend it.
Form formOf(vec3 normal, vec3 lit) {
    Form form = plainForm();
#ifdef OCCLUDED
    form.occlusion = material_occlusion * occlusionAbove(normal);
#endif
#ifdef MODELLED
    vec4 relief = dot(normal, viewNormal) < 0.0 ? -viewRelief : viewRelief;
    form.lean = relief.xyz * material_hollows + 1.6 * (lit - normal);
    form.height = relief.w * material_hollows - 0.75 * material_maps * mappedHollow();
    form.height = clamp(mix(form.height, min(form.height, -0.85), min(material_maps * markingHere(), 1.0)), -1.2, 1.2);
    form.roundness = clamp(dot(relief.xyz, normal), 0.0, 1.0);
    // A baked map and the air tell of the same corners, so the darker counts. Many a map is gray all over.
    float baked = 1.0 - mappedOcclusion();
    form.occlusion = max(form.occlusion, 0.6 * material_maps * baked * baked);
#endif
    // An engine is told nothing of the finish.
#if defined(MODELLED) && !defined(PLAIN_TEXTURE)
    vec2 finish = roughnessAndMetalness();
    form.roughness = finish.x;
    form.metalness = finish.y;
    form.emission = emission();
#endif
    return form;
}
