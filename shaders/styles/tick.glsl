// Short, pointed strokes along the lines. They lengthen and join as the tone nears black.
#include "hatch/hand.glsl"

float tickInk(Spot spot, Hand hand, Ruling ruling, float halfStep, float ink) {
    Stroke stroke = strokeAt(hand, ruling, halfStep, ink);
    Ruling along = rulingOf(spot.crossing, hand.spacing * material_length, hand.fixedSpacing * material_length);
    float reach = 0.8 * (1.0 - smoothstep(0.3, 1.0, ink));
    float phase = stroke.chance.x + material_wobble * stroke.drift.x;
    // Each line halves its ticks at a zoom of its own, so no front shows where they all do.
    float halved = clamp(along.between * 3.0 - 2.0 * stroke.chance.y, 0.0, 1.0);
    float profile = mix(brokenBy(along.at + phase, reach, 0.45), brokenBy(2.0 * along.at + phase, reach, 0.45), halved);
    float width = clamp(pressedInk(hand, stroke, ink) * profile, 0.0, 1.0);
    return pulses(stroke.offset, width * inkShareOf(ruling, halfStep), ruling.window);
}

float styleInk(Spot spot, Hand hand, float ink) {
    Ruling ruling = rulingOf(spot.line, hand.spacing, hand.fixedSpacing);
    return tickInk(spot, hand, ruling, 0.0, ink) + tickInk(spot, hand, ruling, 0.5, ink);
}
