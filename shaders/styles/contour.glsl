// Lines that ring the direction and swell with darkness, after Steels (2023).
#include "hatch/hand.glsl"

float styleInk(Spot spot, Hand hand, float ink) {
    return drawnLines(hand, spot.line, ink);
}
