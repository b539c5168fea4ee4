// Glass is left clear but for its rim and a few glints. Its hard edges are ribbons.
#include "engine/colors.glsl"
#include "hatch/glints.glsl"
#include "outline/disc.glsl"
#include "outline/nib.glsl"

float pixelsFromZero(float value) {
    return abs(value) / max(length(vec2(dFdx(value), dFdy(value))), 1e-9);
}

// The normal in the bind pose has the same angles to the triangle as it has in view space.
vec3 restNormalOf(vec3 normal, vec3 position, vec3 rest) {
    vec3 right = normalize(dFdx(position) * 1024.0);
    vec3 face = normalize(cross(right, dFdy(position) * 1024.0));
    vec3 restRight = normalize(dFdx(rest) * 1024.0);
    vec3 restFace = normalize(cross(restRight, dFdy(rest) * 1024.0));
    return restRight * dot(normal, right) + restFace * dot(normal, face) + cross(restFace, restRight) * dot(normal, cross(face, right));
}

// Directions are in view space.
struct GlassPoint {
    vec3 position;
    vec3 normal;
    vec3 toEye;
    vec3 toKey;
    vec4 rest;             // In diagonals of the mesh. W is that diagonal in the world.
    float middlePixelSize; // At the middle of the mesh.
    float pixelScale;
};

float glassCoverage(GlassPoint here) {
    Nib nib = evenNib();
    nib.swell = swellOf(dot(here.normal, here.toKey), 0.0);
    const vec3 onPaper = vec3(1.0, 1.0, 1.0);
    float facing = dot(here.normal, here.toEye);
    // Towards a round rim, its square falls evenly to 0. All of the line must lie within.
    float rim = penCoverage(2.0 * lineOfNib(nib, outline_outer, onPaper, here.pixelScale).x, pixelsFromZero(facing * facing));

    float fine = outline_crease * outline_edge;
    float highlight = penCoverage(lineOfNib(nib, fine, onPaper, here.pixelScale).x, pixelsFromZero(highlightAt(here.normal, here.toEye)));
    vec2 flick = flickAt(here.rest.xyz, restNormalOf(here.normal, here.position, here.rest.xyz),
                         here.rest.w / (here.middlePixelSize * here.pixelScale));
    vec3 one = normalize(vec3(flick.y, 0.0, 1.0));
    vec3 other = normalize(vec3(-flick.y, 0.0, 1.0));
    fine *= creaseWeight(one, one, other, other, cos(radians(outline_creaseAngle)));
    float away = abs(fract(flick.x + 0.5) - 0.5) / max(length(vec2(dFdx(flick.x), dFdy(flick.x))), 1e-9);
    // The place jumps where one cell of flicks meets the next.
    float flicked = penCoverage(lineOfNib(nib, fine, onPaper, here.pixelScale).x, away) * step(fwidth(flick.x), 2.0);
    return max(rim, max(highlight, flicked) * step(0.0, facing));
}

// An sRGB colour and its opacity.
vec4 glassColor(float coverage, bool blendsLinearly) {
    return vec4(ink_color, blendsLinearly ? linearOpacity(coverage, ink_color, paper_color) : coverage);
}
