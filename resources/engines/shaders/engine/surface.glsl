// From a fragment to its colour, in the subset of hatch/spot.glsl, for engines that cannot take Burin's surface/ shaders.
#define MODELLED
#include "hatch/form.glsl"
#include "hatch/ink.glsl"
#include "hatch/pattern.glsl"

// Directions are in view space, and coordinates in mesh diagonals.
struct Fragment {
    vec3 normal;
    vec3 toEye;
    vec2 coordinates; // Line and cross.
    vec2 changeX;     // Their change from pixel to pixel.
    vec2 changeY;
    vec2 periods;
    vec3 lineGradient;
    vec3 crossGradient;
    vec3 rest;
    vec3 restGradient;
    Body body;
    float diagonal;
    float fixedSpacing;
    vec2 pixel; // From the middle of the picture, with Y up.
    float pixelSize;
    float pixelScale;
    float seconds;
    vec3 color; // sRGB, like the texel.
    vec4 texel;
    float mask;
    float painted;
    Overlap overlap;
    bool isPicture;
};

// The normal of the side that is seen. `face` is the triangle's own normal, pointing either way.
vec3 visibleNormal(vec3 normal, vec3 face, vec3 toEye) {
    // Over a sharp edge that is shaded smooth, a normal can dip just below its own face, and must not turn over.
    return dot(face, normal) * sign(dot(face, toEye)) < -0.2 * length(face) ? -normal : normal;
}

Track trackOf(Fragment here, vec2 which, vec3 gradient) {
    const float leastFacing = 0.22;
    vec3 ray = here.toEye / here.toEye.z;
    float facing = max(abs(dot(here.normal, ray)), leastFacing);
    vec3 alongSurface = gradient - here.normal * dot(gradient, here.normal);

    Track track;
    track.at = dot(here.coordinates, which);
    track.period = dot(here.periods, which);
    track.slope = vec2(dot(here.changeX, which), dot(here.changeY, which));
    track.evenSlope = (alongSurface.xy - here.normal.xy * dot(alongSurface, ray) / facing) * here.pixelSize;
    return track;
}

Spot spotOf(Fragment here) {
    Spot spot;
    spot.line = trackOf(here, vec2(1.0, 0.0), here.lineGradient);
    spot.crossing = trackOf(here, vec2(0.0, 1.0), here.crossGradient);
    spot.rest = here.rest;
    spot.restGradient = here.restGradient;
    spot.restPerPixel = here.pixelSize / here.diagonal;
    spot.pixelScale = here.pixelScale;
    spot.seconds = here.seconds;
    return spot;
}

Track screenTrack(vec2 pixel, vec2 slope) {
    Track track;
    track.at = dot(pixel, slope);
    track.period = 1.0001 / 64.0;
    track.slope = slope;
    track.evenSlope = slope;
    return track;
}

Spot screenSpot(Spot onSurface, vec2 pixel) {
    float pixelsPerUnit = 128.0 * material_spacing * onSurface.pixelScale;
    vec2 along = vec2(cos(radians(material_angle)), sin(radians(material_angle))) / pixelsPerUnit;
    Spot spot = onSurface;
    spot.line = screenTrack(pixel, vec2(-along.y, along.x));
    spot.crossing = screenTrack(pixel, along);
    spot.rest = vec3(spot.crossing.at, spot.line.at, 0.0);
    spot.restGradient = vec3(0.0, 1.0, 0.0);
    spot.restPerPixel = 1.0 / pixelsPerUnit;
    return spot;
}

// The material's tone before the light: in X with a pattern's edges smoothed, and in Y without.
vec2 ownTones(Fragment here) {
    vec2 pattern = vec2(0.0, 0.0);
#ifdef PATTERNED
    if (material_pattern != PATTERN_NONE) {
        Spot spot = spotOf(here);
        vec3 metres = vec3(here.diagonal, here.diagonal, here.diagonal);
        pattern = vec2(patternAt(spot, here.body, false, metres), patternAt(spot, here.body, true, metres));
    }
#endif
    return (material_tone + (material_patternTone - material_tone) * pattern) * colorFactor(here.color * here.texel.rgb);
}

float toneOf(Fragment here, float ownTone, Lighting lighting, float facingEye) {
    float pictured = material_tone * mix(1.0, dot(here.texel.rgb, vec3(0.2126, 0.7152, 0.0722)), here.texel.a);
    return paintedTone(here.isPicture ? pictured : litTone(ownTone, lighting, plainForm(), facingEye),
                       here.painted, here.mask);
}

// What the outlines read: the tone without rim and glints, and the light.
vec2 outlineShading(Fragment here, Lighting lighting) {
    return vec2(toneOf(here, ownTones(here).x, matteOf(lighting), 2.0), lightLevel(lighting));
}

// In sRGB.
vec3 inkedColor(Fragment here, Lighting lighting) {
    vec2 own = ownTones(here);
    float facingEye = abs(dot(here.normal, here.toEye));
    float crispTone = toneOf(here, own.y, lighting, facingEye);
    Spot spot = spotOf(here);
    Overlap overlap = here.overlap;
    if (material_mapping == MAPPING_SCREEN) {
        overlap.share = 0.0;
        overlap.sets = 1;
        spot = screenSpot(spot, here.pixel);
    }
    float coverage = inkCoverage(spot, overlap, crispTone, here.fixedSpacing);
    return mix(paper_color, ink_color, withSmoothedEdge(coverage, crispTone, toneOf(here, own.x, lighting, facingEye)));
}
