// The modelled tone: what an engraver adds to the light so that small forms show, in the lights and in the shadows.
#include "hatch/outline_weight.glsl"
#include "hatch/tone.glsl"

struct Form {
    vec3 lean;       // Of the normal, from that of a smoothed surface.
    float height;    // From -1 in a hollow to 1 on a ridge.
    float roundness; // 0 on a plane.
    float occlusion; // 0 under the open sky.
    float roughness;
    float metalness;
    float emission;
};

Form plainForm() {
    Form form;
    form.lean = vec3(0.0, 0.0, 0.0);
    form.height = 0.0;
    form.roundness = 0.0;
    form.occlusion = 0.0;
    form.roughness = 1.0;
    form.metalness = 0.0;
    form.emission = 0.0;
    return form;
}

// From 0 in the deepest shade to 1 in full light.
float modelledLight(Lighting lighting, Form form, float facingEye) {
    float light = lighting.modelled;
    float lit = smoothstep(0.35, 0.95, light);
    // A lit plane is bare paper. A round form keeps that for where it faces the light, and has half-tones as it turns.
    float turned = 0.21 * (1.0 - smoothstep(0.42, 0.9, lighting.facing)) + 0.06 * (1.0 - smoothstep(0.0, 0.65, facingEye));
    light *= 1.0 - turned * lit * form.roundness;

    // Light that grazes everywhere, after Rusinkiewicz et al. (2006), "Exaggerated Shading".
    light += dot(form.lean, lighting.rake) * 0.3;
    light += 0.42 * max(form.height, 0.0) * (1.25 - min(light, 1.0));
    // Where the light is strongest, only deep hollows are drawn.
    light *= 1.0 - 0.74 * max(-form.height - 0.16 * lit * smoothstep(0.55, 0.85, lighting.facing), 0.0);
    // A corner darkens fast, but a deep recess must not go black. What the light reaches shows it less.
    light *= 1.0 - mix(0.52, 0.58, lit) * (1.0 - exp(-3.0 * form.occlusion * (0.3 + 2.2 * min(form.occlusion, 0.5))));
    // The faintest tones are left as bare paper, or it would fill with specks.
    light = max(light, 0.0);
    return min(light + 0.055 * smoothstep(0.8, 0.96, light), 1.0);
}

float modelledTone(float ownTone, Lighting lighting, Form form, float facingEye) {
    float light = modelledLight(lighting, form, facingEye);
    float open = 1.0 - min(1.6 * form.occlusion, 1.0);
    float smoothness = clamp((1.0 - form.roughness) * material_gloss, 0.0, 1.0);
    float metal = form.metalness * smoothness;

    // Black has no darker tone for its shade, so its form must come from a sheen on its lights.
    float sheen = light * light * (0.3 + 0.42 * smoothstep(0.7, 1.0, lighting.mirrored));
    // On a plane a sheen would only be gray. A material's tone of 0 asks for solid ink.
    sheen *= mix(0.35, 1.0, form.roundness) * smoothstep(0.0, 0.15, material_tone);
    float body = ownTone * (1.0 - 0.3 * metal);
    float tone = body * mix(light_ambient, 1.0, light) + (1.0 - body) * (1.0 - body) * sheen * (1.0 - light_ambient);

    float size = mix(0.12, 0.012, smoothness);
    float glint = smoothstep(1.0 - size, 1.0 - 0.25 * size, lighting.mirrored) * smoothstep(0.2, 0.7, smoothness);
    float rim = material_rim * (1.0 - smoothstep(0.0, 1.0, facingEye / material_rimWidth - 0.35)) * (1.0 - ownTone);
    float shine = (rim + glint * min(2.0 - 2.0 * light_ambient, 1.0)) * open + material_specular * lighting.specular;
    return mix(tone, 1.0, min(shine + form.emission, 1.0));
}

// The tone in the light, anywhere from flat cartoon to full modelling.
float litTone(float ownTone, Lighting lighting, Form form, float facingEye) {
    float tone = cartoonTone(ownTone, lighting, facingEye);
#ifdef MODELLED
    tone = mix(tone, modelledTone(ownTone, lighting, form, facingEye), material_modelling);
#endif
    return mix(ownTone, tone, material_shading);
}

float outlineWeight(Lighting lighting, Form form) {
#ifdef MODELLED
    return mix(1.0, modelledOutlineWeight(lighting.modelled, form.roundness), material_modelling * material_shading);
#else
    return 1.0;
#endif
}
