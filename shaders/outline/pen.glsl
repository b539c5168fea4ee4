// The one pen of all outlines, whether they are found in the picture or lie on a surface. SWELLS and UNRULY say which of
// its parameters are in use.
#include "params.glsl"
#include "camera.glsl"
#include "hatch/noise.glsl"
#include "outline/edge.glsl"

uniform vec4 penLight; // A direction (w = 0) or a position (w = 1) in view space.

struct Nib {
    float swell; // Multiplies the width, down to a hairline.
    float touch; // Multiplies it down to nothing.
    vec2 sway;   // In pixels.
};

// `rest` is fixed to the mesh, so that what depends on it holds still while the camera moves.
Nib nibAt(vec3 viewPosition, vec3 normal, vec3 rest, float restPerPixel) {
    Nib nib = Nib(1.0, 1.0, vec2(0.0));
    float lit = dot(normal, normalize(penLight.xyz - viewPosition * penLight.w + 1e-9));
#ifdef SWELLS
    // In heights of the page, before the camera's target.
    float near = (1.0 + viewPosition.z) / (1080.0 * pixelScale * pixelSize);
    nib.swell = (1.0 + outline_swell * clamp(0.12 - 0.75 * lit, -0.5, 0.5)) *
                (1.0 + 0.25 * outline_swell * clamp(2.0 * near, -1.0, 1.0));
#endif
#ifdef UNRULY
    Grain grain = grainOf(rest, 56.0 * pixelScale * restPerPixel, 3.0);
    vec3 slow = grainNoise(grain, 1.0, vec3(0.0));
    vec3 quick = grainNoise(grain, 2.0, vec3(0.37, 0.71, 0.13));
    nib.sway = (0.75 * slow.xy + 0.25 * quick.xy) * (2.4 * outline_wobble * pixelScale);
    nib.swell *= 1.0 + 0.4 * outline_wobble * clamp(slow.z + quick.z, -1.0, 1.0);
    float lifted = outline_breaks * (1.25 + 0.35 * lit) - 1.25;
    nib.touch = mix(1.0, smoothstep(lifted - 0.1, lifted + 0.5, quick.z + 0.5 * slow.x + 0.25), min(8.0 * outline_breaks, 1.0));
#endif
    return nib;
}

// The radius of a line, and in y whether it is drawn in paper colour. `surroundings` are the matte tone of its lighter
// side, the light on its darker, and the weight that the tone leaves to outlines.
vec2 inkedBy(Nib nib, float weight, vec3 surroundings) {
    float radius = 0.5 * outline_width * pixelScale * weight * max(nib.swell, 1.0);
    radius = thinnedRadius(radius, surroundings.z * min(nib.swell, 1.0), pixelScale);
    return outlinePen(radius * nib.touch, surroundings.x, surroundings.y);
}
