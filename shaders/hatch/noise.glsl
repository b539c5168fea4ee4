// Noise from folded waves. It needs no texture and no large multipliers, so every GPU gives the same values.

// From 0 at whole numbers to 1 between them.
float zigzag(float x) {
    return abs(fract(x + 0.5) * 2.0 - 1.0);
}

// Three unrelated numbers in [0, 1) from one.
vec3 scatter(float key) {
    vec3 spread = fract(key * vec3(0.7548777, 0.5698403, 0.3819660) + vec3(0.13, 0.47, 0.79));
    return fract(spread * (spread.yzx * 19.0 + 23.0));
}

vec3 scatterCell(vec2 cell) {
    vec2 near = cell - 128.0 * floor(cell / 128.0);
    return scatter(near.x + near.y * 7.3125);
}

// Close to a cosine of period 1.
vec3 waves(vec3 x) {
    vec3 ramp = abs(fract(x) * 2.0 - 1.0);
    return ramp * ramp * (6.0 - 4.0 * ramp) - 1.0;
}

// Smooth, from -1 to 1, with a mean of 0 and features about 1 apart.
vec3 noiseAt(vec3 p, vec3 phase) {
    vec3 slow = waves(phase + vec3(dot(p, vec3(0.51, 0.27, -0.19)), dot(p, vec3(-0.23, 0.43, 0.33)),
                                   dot(p, vec3(0.29, -0.21, 0.57))));
    vec3 fast = waves(phase.zxy + 0.22 * slow.yzx + vec3(dot(p, vec3(-0.41, 0.83, -0.47)),
                                                         dot(p, vec3(0.37, 0.31, -1.03)),
                                                         dot(p, vec3(0.97, 0.53, 0.39))));
    return 0.58 * slow + 0.42 * fast;
}

// Where to read noise so that it is fixed to the surface and yet keeps its size on screen: two octaves, of which the
// finer takes over as the camera closes in.
struct Grain {
    vec3 at;
    float coarseShare;
    vec3 phase;
};

Grain grainOf(vec3 rest, float wavelength, float seed) {
    float level = log2(wavelength);
    Grain grain;
    grain.at = rest * exp2(-floor(level));
    grain.coarseShare = fract(level);
    grain.phase = scatter(seed);
    return grain;
}

// `frequency` multiplies that of the grain. Different phases give unrelated noise.
vec3 grainNoise(Grain grain, float frequency, vec3 phase) {
    vec3 at = grain.at * frequency;
    return mix(noiseAt(at, grain.phase + phase), noiseAt(at * 0.5, grain.phase + phase), grain.coarseShare);
}
