// How much of a pixel a disc covers: in X with ink, in Y with paper colour. The disc is given as a seed is.
vec2 coverageOf(vec4 disc) {
    // Below this a line would break into beads, so hairlines grow fainter instead of thinner.
    const float leastRadius = 0.5;
    float inside = max(disc.z, leastRadius) - length(disc.xy);
    return clamp(inside / 1.15 + 0.5, 0.0, 1.0) * min(disc.z / leastRadius, 1.0) * vec2(1.0 - disc.w, disc.w);
}
