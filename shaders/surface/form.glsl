// Gathers a fragment's Form from the mesh's relief, the model's maps and, if OCCLUDED, the air above it.
#include "hatch/form.glsl"
#include "surface/maps.glsl"

#ifdef OCCLUDED
uniform sampler3D occlusionVolume;
uniform mat4x3 volumeFromView;
uniform float occlusionLift;

float occlusionAbove(vec3 normal) {
    vec2 air = textureLod(occlusionVolume, volumeFromView * vec4(viewPosition + normal * occlusionLift, 1.0), 0.0).xy;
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

float markingHere() {
#ifdef TEXTURED
    vec2 place = placeIn(baseTextureLayout);
    return markingOf(texture(baseTexture, place).rgb, texture(baseTexture, place, 5.0 + log2(pixelScale)).rgb);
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
    form.height = mappedHeight(relief.w, mappedHollow(), markingHere());
    form.roundness = clamp(dot(relief.xyz, normal), 0.0, 1.0);
    form.occlusion = darkerOcclusion(form.occlusion, mappedOcclusion());
    vec2 finish = roughnessAndMetalness();
    form.roughness = finish.x;
    form.metalness = finish.y;
    form.emission = emission();
#endif
    return form;
}
