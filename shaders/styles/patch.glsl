// Small groups of parallel strokes, each at an angle of its own.
#include "hatch/sheet.glsl"

float patchLayer(Sheet sheet, Hand hand, float ink) {
    // Patches are the cells of a hexagonal lattice, bent out of shape.
    const vec2 lattice = vec2(1.0, 1.7320508);
    vec3 bend = noiseAt(vec3(sheet.at * 0.9, 0.0), hand.grain.phase);
    vec2 bent = sheet.at + 0.24 * bend.xy;
    vec2 even = floor(bent / lattice + 0.5);
    vec2 odd = floor(bent / lattice) + 0.5;
    vec2 cell = length(bent - even * lattice) < length(bent - odd * lattice) ? even : odd;
    vec2 fromMiddle = abs(bent - cell * lattice);
    float rim = 2.0 * max(fromMiddle.x, dot(fromMiddle, 0.5 * lattice));

    // Three-colouring the lattice keeps neighbours from sharing an angle.
    vec3 chance = scatterCell(2.0 * cell + floor(hand.grain.phase.xy * 64.0));
    float third = fract(cell.x * 2.0 / 3.0 + 0.01);
    float angle = 3.1415927 * (third + 0.26 * chance.x);
    vec2 across = vec2(cos(angle), sin(angle)) * material_length;
    Track track;
    track.at = dot(sheet.at - cell * lattice, across) + chance.y + 0.9 * material_wobble * bend.z;
    track.period = 1.0;
    track.slope = vec2(dot(sheet.slopeX, across), dot(sheet.slopeY, across));
    track.evenSlope = vec2(dot(sheet.evenSlopeX, across), dot(sheet.evenSlopeY, across));
    Ruling ruling = rulingOf(track, hand.spacing, step(1e-12, hand.fixedSpacing));

    // Strokes come to points at the rim, less so in the darks. The divisor restores the mean.
    float taper = 0.34 * (1.0 - smoothstep(0.15, 0.75, ink)) + 1e-3;
    float profile = min((1.0 - rim) / taper, 1.0) / (1.0 - taper + taper * taper / 3.0);
    float pressed = ink + hand.pressure * (chance.z - 0.5) * ink * (1.0 - ink);
    float width = clamp(pressed * profile, 0.0, 1.0);
    return pulses(ruling.at, width * inkShareOf(ruling, 0.0), ruling.window) +
           pulses(ruling.at + 0.5, width * inkShareOf(ruling, 0.5), ruling.window);
}

float styleInk(Spot spot, Hand hand, float ink) {
    Sheet sheet = sheetOf(spot, hand, material_length);
    return overlaid(patchLayer(sheet, hand, layerInk(ink, 1.0 - sheet.finer)),
                    patchLayer(halvedCells(sheet), hand, layerInk(ink, sheet.finer)));
}
