// Reads the model's maps, and with them the relief and occlusion that its vertices store. The engine defines
// MAP_AT, MAP_BLURRED, MAP_LEVEL and MAP_SIZE, and SRGB_TEXEL for the maps of colours.
#include "engine/colors.glsl"
#include "engine/layout.glsl"
#include "hatch/maps.glsl"

// In sRGB.
vec4 baseTexelOf(vec4 uvs) {
    vec4 texel = MAP_AT(baseTexture, mapPlace(uvs, part_baseAxes, part_baseShift));
    return vec4(SRGB_TEXEL(texel.rgb), texel.a);
}

float wrinkleAt(vec2 place, float scale) {
    vec2 size = MAP_SIZE(normalTexture);
    float texels = wrinkleTexels(dFdx(place) * size, dFdy(place) * size, scale);
    vec3 reach = vec3(texels / size, 0.0);
    float spread = MAP_LEVEL(normalTexture, place + reach.xz, log2(texels)).x;
    spread -= MAP_LEVEL(normalTexture, place - reach.xz, log2(texels)).x;
    spread += MAP_LEVEL(normalTexture, place - reach.zy, log2(texels)).y;
    spread -= MAP_LEVEL(normalTexture, place + reach.zy, log2(texels)).y;
    return wrinkleOf(2.0 * spread * part_finish.w);
}

struct Finish {
    Form form;
    vec3 lit; // The normal that takes the light.
};

Finish finishOf(Fragment here, Layout laid, vec3 texel) {
    Finish finish;
    finish.form = plainForm();
    finish.lit = laid.normal;
    if (material_modelling == 0.0) {
        return finish;
    }
    // Seen from behind, a bump is a dent.
    float side = sign(dot(laid.normal, here.normal));
    float wrinkle = 0.0;
    if (part_finish.w != 0.0) {
        vec2 place = mapPlace(here.uvs, part_normalAxes, part_normalShift);
        vec3 bent = bentNormal(laid.normal, MAP_AT(normalTexture, place).xyz, vec2(side, side) * part_finish.w,
                               vec4(dFdx(place), dFdy(place)), dFdx(here.position) / here.pixelSize,
                               dFdy(here.position) / here.pixelSize);
        finish.lit = normalize(mix(laid.normal, bent, material_maps * material_modelling));
        wrinkle = side * wrinkleAt(place, here.pixelScale);
    }
    vec2 basePlace = mapPlace(here.uvs, part_baseAxes, part_baseShift);
    vec3 around = MAP_BLURRED(baseTexture, basePlace, 5.0 + log2(here.pixelScale)).rgb;
    float openness = MAP_AT(occlusionTexture, mapPlace(here.uvs, part_occlusionAxes, part_occlusionShift)).r;
    vec2 factors = MAP_AT(finishTexture, mapPlace(here.uvs, part_finishAxes, part_finishShift)).gb;
    vec3 glow = MAP_AT(emissionTexture, mapPlace(here.uvs, part_emissionAxes, part_emissionShift)).rgb;

    finish.form.lean = side * laid.lean * material_hollows + 1.6 * (finish.lit - laid.normal);
    finish.form.height = mappedHeight(side * here.stored.lineGradient.w, wrinkle, markingOf(texel, SRGB_TEXEL(around)));
    finish.form.roundness = laid.roundness;
    float occlusion = side < 0.0 ? max(here.stored.coordinates.w - fromExport, 0.0) / 0.4 : here.stored.rest.w;
    finish.form.occlusion = darkerOcclusion(material_occlusion * occlusion, mix(1.0, openness, part_finish.z));
    finish.form.roughness = part_finish.x * factors.x;
    finish.form.metalness = part_finish.y * factors.y;
    finish.form.emission = glowOf(part_emission.rgb * SRGB_TEXEL(glow));
    return finish;
}
