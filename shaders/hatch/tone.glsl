// From light to tone, after Steels (2023). All lights are summed first, so that the surface is hatched once.

struct Lighting {
    float diffuse;
    float specular;
    float modelled; // Like the diffuse, but with a core to its shadow and light reflected beyond that.
    float facing;   // How nearly the surface faces a light; 1 is exactly.
    float mirrored; // How nearly the surface mirrors a light that reaches it; 1 is exactly.
    vec3 rake;      // Towards the lights, along the surface.
};

Lighting noLighting() {
    Lighting lighting;
    lighting.diffuse = 0.0;
    lighting.specular = 0.0;
    lighting.modelled = 0.0;
    lighting.facing = 0.0;
    lighting.mirrored = 0.0;
    lighting.rake = vec3(0.0, 0.0, 0.0);
    return lighting;
}

// A point light has dropped to half at its range. With no range it does not drop.
float lightFalloff(float distanceToLight, float range) {
    return range > 0.0 ? range * range / (range * range + distanceToLight * distanceToLight) : 1.0;
}

float modelledRamp(float facing, float reached) {
    float turn = clamp(0.5 + (facing + material_highlight - 0.37) / max(1.25 * material_softness, 1e-3), 0.0, 1.0);
    float key = turn * (0.6 + turn * (1.6 - 1.2 * turn));
    float reflected = material_bounce * (1.0 - smoothstep(-0.65, -0.08, facing));
    float shade = min((1.0 - light_shadowStrength) * (0.66 + 0.5 * reflected), 1.0);
    // Forms stay round inside a cast shadow.
    return mix(shade, 1.0, min(key, 1.0) * mix(0.45 * (1.0 - light_shadowStrength), 1.0, reached));
}

// `visibility` is 0 in a cast shadow and 1 outside.
Lighting withLight(Lighting lighting, vec3 normal, vec3 toEye, vec3 toLight, float intensity, float visibility) {
    float facing = dot(normal, toLight);
    float lit = clamp(0.5 + 0.5 * (facing + material_highlight) / max(material_softness, 1e-3), 0.0, 1.0);
    // A shadow only caps the light, so it merges with the form's own shade. It is phased in ahead of the terminator,
    // where a shadow map would show every triangle.
    float reached = visibility * smoothstep(-0.05, 0.2, facing);
    // The cap leans with the surface, so that forms stay round inside a shadow.
    float cap = (1.0 - light_shadowStrength) * mix(1.0, 0.72 + 0.45 * facing, min(2.0 * light_shadowStrength, 1.0));
    float diffuse = mix(min(lit, cap), lit, reached);

    float mirrored = max(dot(normal, normalize(toLight + toEye)), 0.0);
    float glint = clamp(1.5 * pow(mirrored, 2.0 / (material_specularSize * material_specularSize)) - 0.2, 0.0, 1.0);

    Lighting sum;
    sum.diffuse = lighting.diffuse + intensity * diffuse;
    sum.specular = lighting.specular + intensity * glint * reached;
    sum.modelled = lighting.modelled + intensity * modelledRamp(facing, reached);
    sum.facing = max(lighting.facing, facing * min(4.0 * intensity, 1.0));
    sum.mirrored = max(lighting.mirrored, mirrored * reached * min(4.0 * intensity, 1.0));
    vec3 grazing = toLight - normal * facing;
    sum.rake = lighting.rake + intensity * grazing / max(length(grazing), 0.4);
    return sum;
}

float lightLevel(Lighting lighting) {
    return min(light_ambient + (1.0 - light_ambient) * lighting.diffuse, 1.0);
}

// Without glints, which say nothing about how dark a body is.
Lighting matteOf(Lighting lighting) {
    Lighting matte = lighting;
    matte.specular = 0.0;
    matte.mirrored = 0.0;
    return matte;
}

// How the brightness of the model's own colour scales the tone.
float colorFactor(vec3 srgb) {
    // Flat shading must lighten a dark model to show anything of it. Modelling can leave it dark.
    float white = max(material_textureWhite, 0.5 * material_modelling);
    float brightness = dot(srgb, vec3(0.2126, 0.7152, 0.0722)) / white;
    // At no shading the tone alone must decide, so the colour fades out just above that.
    float amount = material_texture * min(4.0 * material_shading, 1.0);
    // A colour that lies under the ink needs no ink to show it.
    amount *= material_fill == FILL_MODEL ? 1.0 - material_fillStrength : 1.0;
    return mix(1.0, smoothstep(0.0, 0.92, brightness), amount);
}

float cartoonTone(float ownTone, Lighting lighting, float facingEye) {
    float rim = material_rim * (1.0 - smoothstep(0.0, 1.0, facingEye / material_rimWidth - 0.35));
    float shine = min(rim + material_specular * lighting.specular, 1.0);
    return mix(ownTone * lightLevel(lighting), 1.0, shine);
}

// `painted` runs from -1 for ink to 1 for paper. `mask` is the painted alpha: 1 leaves the tone alone.
float paintedTone(float unpainted, float painted, float mask) {
    float tone = mix(unpainted, step(0.0, painted), abs(painted));
    float target = material_mask == MASK_LIGHTEN ? 1.0 : (material_mask == MASK_DARKEN ? 0.0 : 1.0 - tone);
    return mix(tone, target, clamp(1.0 - mask, 0.0, 1.0) * material_maskStrength);
}
