// The steps from a fragment of a mesh to its Spot and its tone.
#include "params.glsl"
#include "hatch/pattern.glsl"
#include "surface/lights.glsl"
#include "surface/maps.glsl"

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
    spot.pixelScale = pixelScale;
    spot.seconds = seconds;
    return spot;
}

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

float toneOf(Spot spot, Lighting lighting, float facingEye, bool crisp) {
    float ownTone = material_tone;
#ifdef PATTERNED
    ownTone = mix(ownTone, material_patternTone, patternAt(spot, bodyOf(), crisp));
#endif
    float tone = shadedTone(ownTone * colorFactor(modelColor()), lighting, facingEye);
    return maskedTone(tone, viewDirectionAndMask.w);
}

float toneOf(Spot spot, Lighting lighting, float facingEye) {
    return toneOf(spot, lighting, facingEye, false);
}

// Without rim and glints, which say nothing about how dark a body is.
float matteToneOf(Spot spot, Lighting lighting) {
    return toneOf(spot, Lighting(lighting.diffuse, 0.0), 2.0);
}
