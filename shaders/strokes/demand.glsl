// Rejection sampling, after Lengyel, Umenhoffer and Szécsi: a mark is drawn where the tone demands more marks than
// come before it.
#include "strokes/medium.glsl"

uniform float seededDensity; // The optical density of all seeds together, drawn at full strength.

// Where there are more strokes than the darkest tone needs, all are fainter.
const float darkestDensity = 2.4;
// Where there are too few, they swell by up to this.
const float mostSwell = 2.0;

float markOpacity() {
    return min(darkestDensity / seededDensity, 1.0);
}

float demandFor(float density) {
    return density / min(seededDensity, darkestDensity);
}

// Marks fade in about their priority, so that none pops.
float presenceOf(float priority, float demand) {
    return clamp((min(demand, 1.0) / priority - 1.0) * 3.0 + 0.5, 0.0, 1.0);
}
