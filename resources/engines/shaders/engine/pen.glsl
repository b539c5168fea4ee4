// The pen of all outlines, whether they are found in the picture or lie on a surface. It follows
// shaders/outline/pen.glsl, but judges the light without shadows.
#include "engine/colors.glsl"
#include "engine/fade.glsl"
#include "hatch/noise.glsl"
#include "outline/edge.glsl"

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
    float near = (touch.subjectDepth - touch.depth) / (1080.0 * touch.pixelScale * touch.pixelSize);
    float swell = (1.0 + outline_swell * clamp(0.12 - 0.75 * touch.lit, -0.5, 0.5)) *
                  (1.0 + 0.25 * outline_swell * clamp(2.0 * near, -1.0, 1.0));
    float kept = pressure;
    vec2 sway = vec2(0.0, 0.0);
    if (outline_wobble + outline_breaks > 0.0) {
        Grain grain = grainOf(touch.place, 56.0 * touch.pixelScale * touch.pixelSize, 3.0);
        vec3 slow = grainNoise(grain, 1.0, vec3(0.0, 0.0, 0.0));
        vec3 quick = grainNoise(grain, 2.0, vec3(0.37, 0.71, 0.13));
        float lifted = outline_breaks * (1.25 + 0.35 * touch.lit) - 1.25;
        sway = (0.75 * slow.xy + 0.25 * quick.xy) * (2.4 * outline_wobble * touch.pixelScale);
        swell *= 1.0 + 0.4 * outline_wobble * clamp(slow.z + quick.z, -1.0, 1.0);
        kept *= mix(1.0, smoothstep(lifted - 0.1, lifted + 0.5, quick.z + 0.5 * slow.x + 0.25), min(8.0 * outline_breaks, 1.0));
    }
    float light = mix(0.45, 1.0, smoothstep(-0.1, 0.7, touch.lit));
    float modelled = mix(0.82, mix(0.72, 0.5, touch.roundness), smoothstep(0.3, 1.0, light));
    float share = mix(1.0, modelled, touch.modelling) * (1.0 - 0.6 * fadeBehind(touch.depth - touch.subjectDepth));
    float radius = thinnedRadius(0.5 * outline_width * touch.pixelScale * weight * max(swell, 1.0), share * min(swell, 1.0),
                                 touch.pixelScale);
    return vec4(outlinePen(radius * kept, light * touch.tone, light), sway);
}

// About how far from its edge a line can reach.
float penReach(float weight, float pixelScale) {
    float swell = (1.0 + 0.5 * outline_swell) * (1.0 + 0.15 * outline_swell) * (1.0 + 0.3 * outline_wobble);
    return (0.5 * outline_width * weight * swell + 1.6 * outline_wobble) * pixelScale;
}
