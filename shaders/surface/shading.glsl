// The steps from a fragment of a mesh to its Spot and its tone.
#include "params.glsl"
#include "depth/cues.glsl"
#include "hatch/pattern.glsl"
#include "surface/form.glsl"
#include "surface/lights.glsl"

uniform vec2 linePeriods;

// The change of a coordinate for a step of one pixel across the plane that the smooth normal describes.
Track trackOf(float at, float period, vec3 gradient, vec3 normal, vec3 toEye) {
    // Smooth normals turn edge-on before the silhouette does, which would thin out the lines there.
    const float leastFacing = 0.22;
    vec3 ray = toEye / toEye.z;
    float facing = max(abs(dot(normal, ray)), leastFacing);
    vec3 alongSurface = gradient - normal * dot(gradient, normal);

    Track track;
    track.at = at;
    track.period = period;
    track.slope = vec2(dFdx(at), dFdy(at));
    track.evenSlope = (alongSurface.xy - normal.xy * dot(alongSurface, ray) / facing) * pixelSizeAt(viewPosition);
    return track;
}

Spot spotOf(vec3 normal, vec3 toEye) {
    Spot spot;
    spot.line = trackOf(surfaceCoordinates.x, linePeriods.x, viewLineGradient, normal, toEye);
    spot.crossing = trackOf(surfaceCoordinates.y, linePeriods.y, viewCrossGradient, normal, toEye);
    spot.rest = restPosition;
    spot.restGradient = restAcross;
    spot.restPerPixel = pixelSizeAt(viewPosition) / instanceFacts.z;
    spot.pixelScale = pixelScale * (1.0 - 0.4 * fadeAt(-viewPosition.z));
    spot.seconds = seconds;
    return spot;
}

uniform vec3 patternMetres;

Body bodyOf() {
    return Body(instanceFacts.w, restPosition, dFdx(restPosition), dFdy(restPosition), restNormal, fwidth(restNormal));
}

vec3 modelColor() {
    vec3 color = baseColor;
#ifdef TEXTURED
    color *= texture(baseTexture, placeIn(baseTextureLayout)).rgb;
#endif
#ifdef TINTED
    color *= vertexTint;
#endif
    return color;
}

// The tone before the light. `crisp` leaves a pattern's edges unsmoothed.
float ownToneOf(Spot spot, bool crisp) {
    float ownTone = material_tone;
#ifdef PATTERNED
    ownTone = mix(ownTone, material_patternTone, patternAt(spot, bodyOf(), crisp, patternMetres));
#endif
    return ownTone * colorFactor(modelColor());
}

float toneOf(float ownTone, Lighting lighting, Form form, float facingEye) {
    float tone = litTone(ownTone, lighting, form, facingEye);
#if defined(FADES) || defined(SETS_OFF)
    float distant = mix(setOff(tone, -viewPosition.z, 0.0), 1.0, 0.7 * fadeAt(-viewPosition.z));
    tone = mix(tone, distant, material_shading);
#endif
    return paintedTone(tone, surfacePaint.w, viewDirectionAndMask.w);
}
