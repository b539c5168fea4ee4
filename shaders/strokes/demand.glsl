// Rejection sampling, after Lengyel, Umenhoffer and Szecsi: a mark is drawn where the tone demands more marks than
// come before it.
#include "strokes/medium.glsl"

uniform float seededDensity; // The optical density of all seeds together.
uniform bool inked;          // Whether the tool draws at one strength, unlike a pencil.

// What a tone needs beyond this is rubbed in.
const float darkestDensity = 2.4;
// Where there are too few marks, they swell by up to this.
const float mostSwell = 2.0;

// A pencil that has more strokes than the darkest tone needs draws them all, but fainter.
float markPressure() {
    return inked ? 1.0 : min(darkestDensity / seededDensity, 1.0);
}

float demandFor(float density) {
    return density / (seededDensity * markPressure());
}

// Marks fade in about their priority, so that none pops. Ink takes longer, which draws its ends out to points.
float presenceOf(float priority, float demand) {
    return clamp((min(demand, 1.0) / priority - 0.835) * (inked ? 1.6 : 3.0), 0.0, 1.0);
}
