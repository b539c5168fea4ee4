// Three layers of lines that enter one after another as the tone darkens, and then swell together to black.
// With DOTS it is a screentone instead.
#include "hatch/dots.glsl"
#include "hatch/sheet.glsl"

float styleInk(Spot spot, Hand hand, float ink) {
#ifdef DOTS
    return dotInk(spot, hand.spacing, ink);
#else
    // Layers that overlap by chance add up in optical density.
    float density = -log(max(1.0 - ink, 1e-5));
    float full = -log(1.0 - material_crossStart);
    vec3 layers = clamp(vec3(density, density - full, density - 2.0 * full), 0.0, full);
    layers += max(density - 3.0 * full, 0.0) / 3.0;
    layers = 1.0 - exp(-layers);

    Hand second = hand;
    second.grain.phase = hand.grain.phase.yzx;
    Hand third = hand;
    third.grain.phase = hand.grain.phase.zxy;
    // Another period keeps the third layer from running through the crossings of the first two.
    Track slanted = turnedTrack(spot, material_thirdAngle);
    slanted.period *= 0.8;

    float coverage = drawnLines(hand, spot.line, layers.x);
    coverage = overlaid(coverage, drawnLines(second, turnedTrack(spot, material_crossAngle), layers.y));
    return overlaid(coverage, drawnLines(third, slanted, layers.z));
#endif
}
