// Puts the nib to a point of the picture. SWELLS and UNRULY say which of its parameters are in use.
#include "params.glsl"
#include "camera.glsl"
#include "outline/nib.glsl"

uniform vec4 penLight; // A direction (w = 0) or a position (w = 1) in view space.

Nib nibAt(vec3 viewPosition, vec3 normal, vec3 rest, float restPerPixel) {
    Nib nib = evenNib();
    float lit = dot(normal, normalize(penLight.xyz - viewPosition * penLight.w + 1e-9));
#ifdef SWELLS
    nib.swell = swellOf(lit, (1.0 + viewPosition.z) / (1080.0 * pixelScale * pixelSize));
#endif
#ifdef UNRULY
    nib = unrulyNib(nib.swell, lit, rest, restPerPixel, pixelScale);
#endif
    return nib;
}

vec2 inkedBy(Nib nib, float weight, vec3 surroundings) {
    return lineOfNib(nib, weight, surroundings, pixelScale);
}
