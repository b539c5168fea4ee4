// A round form is set off by its tone, so its outline is finer, and finest in the light. Planes need their edges.
float modelledOutlineWeight(float light, float roundness) {
    return mix(0.82, mix(0.72, 0.5, roundness), smoothstep(0.3, 1.0, light));
}
