// The engraver's ladder of marks, from light to dark: dots, flicks, swelling lines, lozenges, and a dot in each lozenge.
#include "hatch/sheet.glsl"

// The area under a row of lenses, one to each whole number and with a mean height of 1, from 0 up to `phase`. `reach`
// is the share of the way that a lens takes; past 1 they run together into a line that swells.
float lensArea(float phase, float reach) {
    float whole = floor(phase + 0.5);
    float end = min(reach, 1.0);
    float x = clamp(2.0 * (phase - whole), -end, end);
    float fall = 1.0 / (3.0 * reach * reach);
    return whole + 0.5 * (x - fall * x * x * x) / (end - fall * end * end * end);
}

float lenses(float phase, float reach, float window) {
    float near = fract(phase);
    return (lensArea(near + 0.5 * window, reach) - lensArea(near - 0.5 * window, reach)) / window;
}

// The spacing at which a ruling passes to its next frequency within `passage` of an octave. Lozenges need lines of one
// weight.
float hastenedSpacing(Track track, float spacing, float passage) {
    float level = log2(max(steadySlope(track) * spacing, 1e-12) / track.period);
    float hastened = clamp(0.5 + (fract(level) - 0.5) * 0.48 / passage, 0.01, 0.99);
    return spacing * exp2(mix(fract(level), hastened, 1.0 - smoothstep(0.3, 0.5, abs(fract(level) - 0.5))) - fract(level));
}

float burinStroke(Hand hand, Ruling ruling, Ruling along, float halfStep, float ink, float reach) {
    Stroke stroke = strokeAt(hand, ruling, halfStep, ink);
    float phase = along.at + stroke.chance.x;
    // Each line halves its flicks at a zoom of its own, so no front shows where they all do.
    float halved = clamp(along.between * 5.0 - 4.0 * stroke.chance.y, 0.0, 1.0);
    float profile = mix(lenses(phase, reach, along.window), lenses(2.0 * phase, reach, 2.0 * along.window), halved);
    float width = clamp(pressedInk(hand, stroke, ink) * profile, 0.0, 1.0);
    return pulses(stroke.offset, width * inkShareOf(ruling, halfStep), ruling.window);
}

float burinLines(Hand hand, Ruling ruling, Ruling along, float ink, float reach) {
    return min(burinStroke(hand, ruling, along, 0.0, ink, reach) + burinStroke(hand, ruling, along, 0.5, ink, reach), 1.0);
}

// The lines that dominate a ruling, at whole numbers.
Ruling dominantRuling(Track track, Hand hand) {
    Ruling ruling = rulingOf(track, hand.spacing, hand.fixedSpacing);
    float lines = ruling.between > 0.5 ? 2.0 : 1.0;
    ruling.at *= lines;
    ruling.window *= lines;
    return ruling;
}

// 1 where a ruling's lines are all alike, and 0 while half of them are tapering in.
float evenness(Track track, Hand hand, float passage) {
    float level = log2(max(steadySlope(track) * hand.spacing, 1e-12) / track.period);
    return hand.fixedSpacing > 0.0 ? 1.0 : smoothstep(0.3 * passage, 0.6 * passage, abs(fract(level) - 0.5));
}

float styleInk(Spot spot, Hand hand, float ink) {
    const float passage = 0.26;
    Track slanted = turnedTrack(spot, material_lozengeAngle);
    // The dots take this share of the paper that the lines leave.
    float dotted = 0.24 * smoothstep(0.1, 0.24, ink - material_lozengeStart) * evenness(spot.line, hand, passage) *
                   evenness(slanted, hand, passage);
    float density = -log(max((1.0 - ink) / (1.0 - dotted), 1e-5));
    float second = 0.55 * max(density + log(1.0 - material_lozengeStart), 0.0);
    vec2 widths = 1.0 - exp(-vec2(density - second, second));

    Ruling ruling = rulingOf(spot.line, hastenedSpacing(spot.line, hand.spacing, passage), hand.fixedSpacing);
    Ruling along = rulingOf(spot.crossing, 2.2 * hand.spacing, 2.2 * hand.fixedSpacing);
    float lightness = ink / (0.4 * material_flicks + 1e-4);
    float reach = min(0.14 + 0.75 * lightness + 6.0 * pow(lightness, 6.0), 40.0);
    float coverage = burinLines(hand, ruling, along, widths.x, reach);

    Hand crossing = hand;
    crossing.grain.phase = hand.grain.phase.yzx;
    Ruling across = rulingOf(slanted, hastenedSpacing(slanted, hand.spacing, passage), hand.fixedSpacing);
    coverage = overlaid(coverage, burinLines(crossing, across, along, widths.y, 40.0));

    Ruling rows = dominantRuling(spot.line, hand);
    Ruling columns = dominantRuling(slanted, hand);
    float side = sqrt(1.5 * dotted);
    float dotLength = max(side * (1.0 - widths.y), 1e-3);
    float dotWidth = side * (1.0 - widths.x) * dotLength / 1.5 * lenses(columns.at + 0.5, dotLength, columns.window);
    // A vector drawing expects a second half of every ruling.
    return coverage + pulses(rows.at + 0.5, dotWidth, rows.window) + pulses(rows.at, 0.0, rows.window);
}
