// Puts the nib to a point of the picture. The light there is judged by the normal alone, without shadows.
#include "engine/colors.glsl"
#include "engine/fade.glsl"
#include "hatch/outline_weight.glsl"
#include "outline/disc.glsl"
#include "outline/nib.glsl"

// Where the pen touches.
struct Touch {
    vec3 place;     // In the world.
    float lit;      // The cosine towards the main light.
    float depth;
    float subjectDepth;
    float pixelSize; // There.
    float pixelScale;
    float modelling;
    float roundness;
    float tone; // The own tone of the lighter side.
};

// The radius, 1 if it draws in paper colour, and how far it sways, all in pixels.
vec4 penAt(Touch touch, float weight, float pressure) {
    Nib nib = evenNib();
    nib.swell = swellOf(touch.lit, (touch.subjectDepth - touch.depth) / (1080.0 * touch.pixelScale * touch.pixelSize));
    if (outline_wobble + outline_breaks > 0.0) {
        nib = unrulyNib(nib.swell, touch.lit, touch.place, touch.pixelSize, touch.pixelScale);
    }
    nib.touch *= pressure;
    float light = mix(0.45, 1.0, smoothstep(-0.1, 0.7, touch.lit));
    float share = mix(1.0, modelledOutlineWeight(light, touch.roundness), touch.modelling);
    share *= 1.0 - 0.6 * fadeBehind(touch.depth - touch.subjectDepth);
    return vec4(lineOfNib(nib, weight, vec3(light * touch.tone, light, share), touch.pixelScale), nib.sway);
}

// About how far from its edge a line can reach.
float penReach(float weight, float pixelScale) {
    float swell = (1.0 + 0.5 * outline_swell) * (1.0 + 0.15 * outline_swell) * (1.0 + 0.3 * outline_wobble);
    return (0.5 * outline_width * weight * swell + 1.6 * outline_wobble) * pixelScale;
}
