// The one pen of all outlines, here and in the engines. Like hatch/, this is translated for those.
#include "hatch/noise.glsl"
#include "outline/edge.glsl"

struct Nib {
    float swell; // Multiplies the width, down to a hairline.
    float touch; // Multiplies it down to nothing.
    vec2 sway;   // In pixels.
};

Nib evenNib() {
    Nib nib;
    nib.swell = 1.0;
    nib.touch = 1.0;
    nib.sway = vec2(0.0, 0.0);
    return nib;
}

// `lit` is the cosine towards the key light, and `ahead` counts in heights of the page before the subject.
float swellOf(float lit, float ahead) {
    return (1.0 + outline_swell * clamp(0.12 - 0.75 * lit, -0.5, 0.5)) *
           (1.0 + 0.25 * outline_swell * clamp(2.0 * ahead, -1.0, 1.0));
}

// `rest` is fixed to the mesh, so that what depends on it holds still while the camera moves.
Nib unrulyNib(float swell, float lit, vec3 rest, float restPerPixel, float scale) {
    Grain grain = grainOf(rest, 56.0 * scale * restPerPixel, 3.0);
    vec3 slow = grainNoise(grain, 1.0, vec3(0.0, 0.0, 0.0));
    vec3 quick = grainNoise(grain, 2.0, vec3(0.37, 0.71, 0.13));
    float lifted = outline_breaks * (1.25 + 0.35 * lit) - 1.25;
    Nib nib;
    nib.swell = swell * (1.0 + 0.4 * outline_wobble * clamp(slow.z + quick.z, -1.0, 1.0));
    nib.touch = mix(1.0, smoothstep(lifted - 0.1, lifted + 0.5, quick.z + 0.5 * slow.x + 0.25), min(8.0 * outline_breaks, 1.0));
    nib.sway = (0.75 * slow.xy + 0.25 * quick.xy) * (2.4 * outline_wobble * scale);
    return nib;
}

// The radius of a line, and in y whether it is drawn in paper colour. `surroundings` are the matte tone of its lighter
// side, the light on its darker, and the weight that the tone leaves to outlines.
vec2 lineOfNib(Nib nib, float weight, vec3 surroundings, float scale) {
    float radius = 0.5 * outline_width * scale * weight * max(nib.swell, 1.0);
    radius = thinnedRadius(radius, surroundings.z * min(nib.swell, 1.0), scale);
    return outlinePen(radius * nib.touch, surroundings.x, surroundings.y);
}
