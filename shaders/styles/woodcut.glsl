// Bold, tapered cuts out of a black block. Noise bends them and patches the light, after Freudenberg (2002).
#include "hatch/hand.glsl"

float styleInk(Spot spot, Hand hand, float ink) {
    Hand knife = hand;
    knife.grain.phase += spot.seconds * material_flow * vec3(0.31, 0.23, 0.37);
    vec3 bend = grainNoise(knife.grain, 0.8, vec3(0.5, 0.1, 0.8));
    knife.sway = 1.6 * material_bend * dot(bend, hand.across);
    knife.breaks = min(hand.breaks + 0.6, 1.0);
    knife.pressure = min(hand.pressure + 0.25, 1.0);

    float cut = 1.0 - ink;
    cut += material_patchiness * 1.2 * (bend.x + bend.z) * cut * ink;
    return 1.0 - drawnLines(knife, spot.line, clamp(cut, 0.0, 1.0));
}
