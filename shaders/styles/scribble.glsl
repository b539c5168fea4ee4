// The loops of a circling pen. Sets of them pile up as the tone darkens.
#include "hatch/sheet.glsl"

const int scribbleSets = 5;

// One open, leaning loop in each cell of a turned and bent grid.
float loopSet(Sheet sheet, vec2 bend, vec2 turn, float key, float ink) {
    const float radius = 0.36;
    vec2 sideways = vec2(-turn.y, turn.x) * 1.3;
    vec2 bent = sheet.at + bend;
    vec2 grid = vec2(dot(bent, turn), dot(bent, sideways)) + key * 0.37;
    grid.x += 0.618 * floor(grid.y);
    vec3 chance = scatterCell(floor(grid) + key * 11.0) - 0.5;
    vec2 local = fract(grid) - 0.5 - 0.08 * chance.xy;
    float reach = max(length(local), 1e-4);
    vec2 outward = local / reach;

    // The pen lands and lifts once around the loop, unless the tone needs all of it.
    float lift = dot(outward, normalize(chance.yz + 1e-3)) * 1.25 * (1.0 - smoothstep(0.1, 0.4, ink));
    float width = max(1.0 + lift, 0.0) * ink / (6.2831853 * radius);
    float window = windowAlong(sheet, outward.x * turn + outward.y * sideways);
    float offset = reach - radius;
    float inked = min(offset + 0.5 * window, 0.5 * width) - max(offset - 0.5 * window, -0.5 * width);
    // Loops smaller than a pixel give way to their mean.
    return mix(max(inked, 0.0) / window, ink, smoothstep(0.15, 0.4, window));
}

float scribbleLayer(Sheet sheet, Hand hand, float ink) {
    vec3 bend = (0.1 + 0.22 * material_wobble) * noiseAt(vec3(sheet.at * 0.9, 0.0), hand.grain.phase);
    float density = -log(max(1.0 - ink, 1e-4));
    float sets = clamp(density / 0.12, 2.0, float(scribbleSets));
    float coverage = 0.0;
    vec2 turn = vec2(0.96, 0.28);
    for (int index = 0; index < scribbleSets; index++) {
        float share = clamp(sets - float(index), 0.0, 1.0) / sets;
        float key = float(index) + floor(hand.grain.phase.x * 32.0);
        coverage = overlaid(coverage, loopSet(sheet, bend.xy, turn, key, 1.0 - exp(-density * share)));
        turn = vec2(0.8 * turn.x - 0.6 * turn.y, 0.6 * turn.x + 0.8 * turn.y);
        bend = bend.yzx;
    }
    return coverage;
}

float styleInk(Spot spot, Hand hand, float ink) {
    Sheet sheet = sheetOf(spot, hand, material_length);
    float loops = overlaid(scribbleLayer(sheet, hand, layerInk(ink, 1.0 - sheet.finer)),
                           scribbleLayer(halvedCells(sheet), hand, layerInk(ink, sheet.finer)));
    // Loops leave their middles open, which only filling in can close.
    return max(loops, smoothstep(0.95, 1.0, ink));
}
