// All that a style needs to know of a fragment. LIT_DRAWING, PICTURE and SCREEN_MAPPED each change a part of it.
#include "surface/shading.glsl"
#include "hatch/overlap.glsl"
#include "strokes/drawing.glsl"

struct Shaded {
    Spot spot;
    vec3 normal;
    vec3 toEye;
    Lighting lighting;
    float tone;
    float crispTone; // The same without the smoothing of a pattern's edges.
    float matteTone;
    float outlineWeight;
};

float luminanceOf(vec3 color) {
    return dot(color, vec3(0.2126, 0.7152, 0.0722));
}

// The picture on white, blurred over so many pixels. Its texture repeats, so reads stay clear of its edges.
vec3 pictureColor(float blur) {
    vec2 uv = surfaceCoordinates.zw;
    vec2 margin = min(max(fwidth(uv) * blur, 0.5 / vec2(textureSize(baseTexture, 0))), 0.5);
    vec4 seen = textureGrad(baseTexture, clamp(uv, margin, 1.0 - margin), dFdx(uv) * blur, dFdy(uv) * blur);
    return mix(vec3(1.0), seen.rgb, seen.a);
}

// A spot on a sheet of glass in front of the picture.
Spot screenSpot(Spot spot) {
    // Lines then take exactly the spacing that is asked for.
    float pixelsPerUnit = 128.0 * material_spacing * pixelScale;
    vec2 pixel = gl_FragCoord.xy + pixelOrigin;
#ifdef DOTS
    float angle = radians(material_dotAngle);
#else
    float angle = radians(material_angle);
#endif
    vec2 along = vec2(cos(angle), sin(angle)) / pixelsPerUnit;
    vec2 across = vec2(-along.y, along.x);
    spot.line = Track(dot(pixel, across), 1.0001 / 64.0, across, across);
    spot.crossing = Track(dot(pixel, along), 1.0001 / 64.0, along, along);
    spot.rest = vec3(spot.crossing.at, spot.line.at, 0.0);
    spot.restGradient = vec3(0.0, 1.0, 0.0);
    spot.restPerPixel = 1.0 / pixelsPerUnit;
#ifdef DOTS
    // A screen does not grow finer with distance.
    spot.pixelScale = pixelScale;
#endif
    return spot;
}

Shaded shadeFragment() {
    Shaded shaded;
    shaded.toEye = towardsEye();
    shaded.normal = visibleNormal();
    shaded.spot = spotOf(shaded.normal, shaded.toEye);
    vec3 position = viewPosition;
#ifdef LIT_DRAWING
    raiseDrawing(position, shaded.normal, shaded.spot);
#endif
    vec3 lit = litNormal(shaded.normal);
    shaded.lighting = lightingAt(position, shaded.normal, lit, shaded.toEye, instanceFacts.y);
#ifdef PICTURE
    shaded.tone = paintedTone(material_tone * luminanceOf(pictureColor(1.0)), surfacePaint.w, viewDirectionAndMask.w);
    shaded.crispTone = shaded.tone;
    shaded.matteTone = shaded.tone;
    shaded.outlineWeight = 1.0;
#else
    float facingEye = abs(dot(shaded.normal, shaded.toEye));
    Form form = formOf(shaded.normal, lit);
    float ownTone = ownToneOf(shaded.spot, false);
    shaded.tone = toneOf(ownTone, shaded.lighting, form, facingEye);
    shaded.crispTone = toneOf(ownToneOf(shaded.spot, true), shaded.lighting, form, facingEye);
    shaded.matteTone = toneOf(ownTone, matteOf(shaded.lighting), form, 2.0);
    shaded.outlineWeight = outlineWeight(shaded.lighting, form) * (1.0 - 0.6 * fadeAt(-viewPosition.z));
#endif
#ifdef SCREEN_MAPPED
    shaded.spot = screenSpot(shaded.spot);
#endif
    return shaded;
}

Overlap overlapHere() {
#if defined(OVERLAPS) && !defined(SCREEN_MAPPED)
    return overlapOf(surfacePaint.xyz, dFdx(surfacePaint.xyz), dFdy(surfacePaint.xyz), dFdx(restPosition), dFdy(restPosition));
#else
    return Overlap(vec2(0.0), vec2(0.0), vec2(0.0), vec3(0.0), 0.0, 1);
#endif
}

// What the outlines read: tone, light, matte tone and their own weight.
vec4 shadingOf(Shaded shaded) {
    return vec4(shaded.tone, lightLevel(shaded.lighting), shaded.matteTone, shaded.outlineWeight);
}
