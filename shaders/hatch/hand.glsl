// What makes a line look drawn: wobble, pressure and breaks. None of them changes the mean ink share.
#include "hatch/noise.glsl"
#include "hatch/ruling.glsl"

struct Hand {
    Grain grain;
    vec3 across;        // Carries the line coordinate's sign, so that a line sways the same way on both sides of a cut.
    float spacing;      // In pixels.
    float fixedSpacing; // In mesh diagonals; 0 for even spacing on screen.
    float sway;         // Of all lines together, in spacings.
    float looseness;    // 0 for ruled lines.
    float breaks;
    float pressure;
};

Hand handOf(Spot spot, float fixedSpacing) {
    const float spacingsPerWave = 13.0;
    float seed = material_seed + 17.0 * fract(floor(spot.seconds * material_boil + 1e-3) / 64.0);
    Hand hand;
    hand.spacing = material_spacing * spot.pixelScale;
    hand.fixedSpacing = fixedSpacing;
    float restSpacing = fixedSpacing > 0.0 ? fixedSpacing : hand.spacing * spot.restPerPixel;
    hand.grain = grainOf(spot.rest, spacingsPerWave * restSpacing, seed);
    hand.across = spot.restGradient / max(length(spot.restGradient), 0.5);
    hand.sway = 0.0;
    // Pressure and breaks come with the first wobble, so that no wobble means ruled lines.
    hand.looseness = min(material_wobble * 4.0, 1.0);
    hand.breaks = material_breaks * hand.looseness;
    hand.pressure = material_pressure * hand.looseness;
    return hand;
}

// The nearest line of one half of a ruling.
struct Stroke {
    float offset; // From its middle, in main lines.
    vec3 chance;  // Constant along it.
    vec3 drift;   // Changes slowly along it.
};

Stroke strokeAt(Hand hand, Ruling ruling, float halfStep, float ink) {
    float at = ruling.at + hand.sway * ruling.wanted;
    float middle = floor(at - halfStep + 0.5) + halfStep;
    Stroke stroke;
    // A line keeps this key at every frequency, and where it closes a loop.
    stroke.chance = scatter(zigzag(middle * ruling.laps) * 4093.0);
    stroke.drift = grainNoise(hand.grain, 1.0, stroke.chance);
    float room = (1.0 - ink) * ruling.wanted;
    stroke.offset = at - middle + 0.42 * material_wobble * room * dot(stroke.drift, hand.across);
    return stroke;
}

// A factor with a mean of 1 that dips once for each whole `phase`. Until `reach` passes `taper` the line only thins,
// over a long way, since a short dip would look like a nick. Beyond, it parts, and the dip takes that share of the way.
float brokenBy(float phase, float reach, float taper) {
    float span = max(reach, taper);
    float depth = reach * reach / (span * span);
    return (1.0 - depth * clamp((span - zigzag(phase)) / taper, 0.0, 1.0)) / (1.0 - depth * (span - 0.5 * taper));
}

float pressedInk(Hand hand, Stroke stroke, float ink) {
    float swell = 0.7 * (stroke.drift.y + stroke.drift.z);
    return ink + hand.pressure * swell * ink * (1.0 - ink) * 1.4;
}

float strokeInk(Hand hand, Ruling ruling, float halfStep, float ink) {
    Stroke stroke = strokeAt(hand, ruling, halfStep, ink);
    // The pen lifts most where the tone is light, and not at all in the darks. The lightest tones are always flicks,
    // since an unbroken line would be too thin to look black.
    float lifted = sqrt(hand.breaks) * (1.0 - smoothstep(0.05, 0.7, ink));
    float reach = 0.8 * max(lifted, hand.looseness * (1.0 - smoothstep(0.0, 0.17, ink)));
    float phase = stroke.chance.x + 0.55 * (stroke.drift.x - stroke.drift.y);
    float width = clamp(pressedInk(hand, stroke, ink) * brokenBy(phase, reach, 0.34), 0.0, 1.0);
    return pulses(stroke.offset, width * inkShareOf(ruling, halfStep), ruling.window);
}

float drawnLines(Hand hand, Track track, float ink) {
    Ruling ruling = rulingOf(track, hand.spacing, hand.fixedSpacing);
    return min(strokeInk(hand, ruling, 0.0, ink) + strokeInk(hand, ruling, 0.5, ink), 1.0);
}
