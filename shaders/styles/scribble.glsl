// The coils of a circling pen. Sets of them, each running another way, pile up as the tone darkens.
#include "hatch/sheet.glsl"

const int scribbleSets = 4;
// A coil advances by 1 with each turn.
const float coilRadius = 0.7;
const float coilRowHeight = 1.9;
const float coilLengthPerArea = 2.2;

// The distance to the half turns that bulge towards +X. Mirrored, these are the other halves, and the two join into one
// unbroken line. YZ is the direction in which the distance grows.
vec3 halfCoil(vec2 at, float height) {
    vec2 local = vec2(fract(at.x + 0.25 * (1.0 - at.y / height)), at.y * coilRadius / height);
    float reach = max(length(local), 1e-4);
    return vec3(abs(reach - coilRadius), local / reach);
}

float coilSet(Sheet sheet, vec3 bend, vec2 turn, float key, float density) {
    const float turnsPerCell = 2.0;
    vec2 along = turn * turnsPerCell;
    vec2 across = vec2(-along.y, along.x);
    vec2 at = vec2(dot(sheet.at, along), dot(sheet.at, across)) + bend.xy + key * 0.37;
    float row = floor(at.y / coilRowHeight);
    vec3 chance = scatterCell(vec2(row, key));
    at.y -= (row + 0.5) * coilRowHeight;
    // Each row has a pace, a slant and a swell of its own.
    vec3 whim = waves(chance + at.x * vec3(0.13, 0.21, 0.08));
    at.x += chance.x + 0.3 * whim.x + 0.35 * whim.z * at.y;
    float height = coilRadius * (1.0 + 0.2 * whim.y);

    vec3 right = halfCoil(at, height);
    vec3 left = halfCoil(vec2(-at.x, at.y), height) * vec3(1.0, -1.0, 1.0);
    vec3 nearest = right.x < left.x ? right : left;
    // In light tones the pen lifts for whole turns, since a fainter line would not look black.
    float lifted = brokenBy(chance.z + 0.11 * at.x, 0.9 * (1.0 - smoothstep(0.0, 0.16, density)), 0.3);
    float width = lifted * density / coilLengthPerArea;
    float window = windowAlong(sheet, nearest.y * along + nearest.z * across);
    float inked = min(nearest.x + 0.5 * window, 0.5 * width) - max(nearest.x - 0.5 * window, -0.5 * width);
    // Coils smaller than a pixel give way to their mean.
    return mix(max(inked, 0.0) / window, 1.0 - exp(-density), smoothstep(0.25, 0.6, window));
}

float scribbleLayer(Sheet sheet, Hand hand, float ink) {
    vec3 bend = (0.3 + 0.8 * material_wobble) * noiseAt(vec3(sheet.at * 0.45, 0.0), hand.grain.phase);
    float density = -log(max(1.0 - ink, 1e-4));
    float sets = clamp(density / 0.17, 1.5, float(scribbleSets));
    float coverage = 0.0;
    vec2 turn = vec2(0.28, 0.96);
    for (int index = 0; index < scribbleSets; index++) {
        float share = clamp(sets - float(index), 0.0, 1.0) / sets;
        float key = float(index) + floor(hand.grain.phase.x * 32.0);
        coverage = overlaid(coverage, coilSet(sheet, bend, turn, key, density * share));
        turn = vec2(0.69 * turn.x - 0.724 * turn.y, 0.724 * turn.x + 0.69 * turn.y);
        bend = bend.yzx;
    }
    return coverage;
}

float styleInk(Spot spot, Hand hand, float ink) {
    Sheet sheet = sheetOf(spot, hand, material_length);
    float coils = overlaid(scribbleLayer(sheet, hand, layerInk(ink, 1.0 - sheet.finer)),
                           scribbleLayer(halvedCells(sheet), hand, layerInk(ink, sheet.finer)));
    // Coils leave gaps that only filling in can close.
    return max(coils, smoothstep(0.95, 1.0, ink));
}
