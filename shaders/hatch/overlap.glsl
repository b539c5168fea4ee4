// In a soft border, and over a fork, two sets of lines taper out across each other.
#include "hatch/spot.glsl"

// The second set.
struct Overlap {
    vec2 at; // Its line and cross coordinates.
    vec2 changeX;
    vec2 changeY;
    vec3 restGradient;
    float share; // Of the ink.
    int sets;    // How many there are to draw. Neighbouring pixels agree, so that styles may take derivatives.
};

// `value` holds the coordinates and the share. The rest are changes from pixel to pixel.
Overlap overlapOf(vec3 value, vec3 changeX, vec3 changeY, vec3 restX, vec3 restY) {
    vec3 face = cross(restX, restY);
    Overlap overlap;
    overlap.at = value.xy;
    overlap.changeX = changeX.xy;
    overlap.changeY = changeY.xy;
    overlap.restGradient = (changeX.x * cross(restY, face) + changeY.x * cross(face, restX)) / max(dot(face, face), 1e-36);
    overlap.share = clamp(value.z, 0.0, 1.0);
    overlap.sets = value.z + abs(changeX.z) + abs(changeY.z) > 0.0 ? 2 : 1;
    return overlap;
}

// The spot of the first or the second set. The second has no smooth gradient, and halfway through a border the two
// change places, so there the first does without as well.
Spot spotOfSet(Spot first, Overlap overlap, bool isSecond) {
    Spot spot = first;
    if (isSecond) {
        spot.line.at = overlap.at.x;
        spot.line.slope = vec2(overlap.changeX.x, overlap.changeY.x);
        spot.crossing.at = overlap.at.y;
        spot.crossing.slope = vec2(overlap.changeX.y, overlap.changeY.y);
        spot.restGradient = overlap.restGradient;
    }
    float exactness = isSecond ? 1.0 : min(2.0 * overlap.share, 1.0);
    spot.line.evenSlope = mix(spot.line.evenSlope, spot.line.slope, exactness);
    spot.crossing.evenSlope = mix(spot.crossing.evenSlope, spot.crossing.slope, exactness);
    return spot;
}
