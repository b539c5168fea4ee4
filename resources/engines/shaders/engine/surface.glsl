// From a fragment to its colour in two steps: prepare it, sum the engine's lights, and then ink it. Only the first
// takes derivatives, so Godot can run the second for each light. STROKED is defined for styles of stroke textures.
#define ETCHED
#define GRAINY
#define LIGHT_STROKES
#define MODELLED
#define OVERLAPS
#include "engine/fade.glsl"
#include "engine/finish.glsl"
#include "marks.glsl"

struct Prepared {
    Spot spot;
    Overlap overlap;
    Form form;
    vec3 normal;   // Of the side that is seen,
    vec3 lit;      // and the same as the maps bend it.
    vec2 ownTones; // Before the light: in X with a pattern's edges smoothed, and in Y without.
    vec3 color;    // The model's, in sRGB.
    float opacity;
    float facingEye;
    float fade;
    float painted;
    float mask;
    vec2 pixel;
};

Prepared preparedOf(Fragment here) {
    Layout laid = layoutOf(here);
    vec4 texel = baseTexelOf(here.uvs);
    Finish finish = finishOf(here, laid, texel.rgb);
    bool holdsDirection = floor(here.stored.coordinates.w + 0.5) == fromBake;

    Prepared ready;
    ready.spot = laid.spot;
    ready.overlap = laid.overlap;
    ready.form = finish.form;
    ready.normal = laid.normal;
    ready.lit = finish.lit;
    ready.color = mesh_color * texel.rgb * (holdsDirection ? vec3(1.0, 1.0, 1.0) : srgbOf(here.tint));
    ready.opacity = texel.a;
    ready.facingEye = abs(dot(laid.normal, here.toEye));
    ready.fade = fadeBehind(-here.position.z - here.subjectDepth);
    ready.painted = here.stored.coordinates.z;
    ready.mask = here.stored.lean.w;
    ready.pixel = here.pixel;

    vec2 pattern = vec2(0.0, 0.0);
    if (material_pattern != PATTERN_NONE) {
        vec3 metres = part_size.xyz * here.stored.overlap.w;
        pattern = vec2(patternAt(laid.spot, laid.body, false, metres), patternAt(laid.spot, laid.body, true, metres));
    }
    ready.ownTones = (material_tone + (material_patternTone - material_tone) * pattern) * colorFactor(ready.color);
    if (part_emission.w > 0.0) {
        ready.ownTones = vec2(material_tone, material_tone) * mix(1.0, brightnessOf(texel.rgb), texel.a);
    }
    return ready;
}

// `level` is the game's ambient light. Burin's shade holds reflected light already, so a little of it counts for less.
Lighting ambientLighting(float level) {
    Lighting lighting = noLighting();
    lighting.diffuse = light_sceneAmbient * pow(max(level * light_sceneLights, 0.0), 1.5);
    lighting.modelled = lighting.diffuse;
    return lighting;
}

float toneOf(Prepared ready, float ownTone, Lighting lighting) {
    float tone = litTone(ownTone, lighting, ready.form, ready.facingEye);
    tone = mix(tone, 1.0, 0.7 * ready.fade * material_shading);
    return paintedTone(part_emission.w > 0.0 ? ownTone : tone, ready.painted, ready.mask);
}

Track screenTrack(vec2 pixel, vec2 slope) {
    Track track;
    track.at = dot(pixel, slope);
    track.period = 1.0001 / 64.0;
    track.slope = slope;
    track.evenSlope = slope;
    return track;
}

Spot screenSpot(Spot onSurface, vec2 pixel, float angle) {
    float pixelsPerUnit = 128.0 * material_spacing * onSurface.pixelScale;
    vec2 along = vec2(cos(radians(angle)), sin(radians(angle))) / pixelsPerUnit;
    Spot spot = onSurface;
    spot.line = screenTrack(pixel, vec2(-along.y, along.x));
    spot.crossing = screenTrack(pixel, along);
    spot.rest = vec3(spot.crossing.at, spot.line.at, 0.0);
    spot.restGradient = vec3(0.0, 1.0, 0.0);
    spot.restPerPixel = 1.0 / pixelsPerUnit;
    return spot;
}

// In sRGB.
vec3 inkedColor(Prepared ready, Lighting lighting) {
    Spot spot = ready.spot;
    Overlap overlap = ready.overlap;
#ifdef DOTS
    bool isOnScreen = true;
    Spot onScreen = screenSpot(spot, ready.pixel, DOT_ANGLE);
#else
    bool isOnScreen = material_mapping == MAPPING_SCREEN;
    Spot onScreen = screenSpot(spot, ready.pixel, material_angle);
    spot.pixelScale *= 1.0 - 0.4 * ready.fade;
    onScreen.pixelScale = spot.pixelScale;
#endif
    if (isOnScreen) {
        overlap.share = 0.0;
        overlap.sets = 1;
        spot = onScreen;
    }
    vec3 fill = material_fill == FILL_MODEL ? ready.color : material_fillColor;
    vec3 paper = mix(paper_color, fill, material_fill == FILL_NONE ? 0.0 : material_fillStrength);
    float tone = toneOf(ready, ready.ownTones.x, lighting);
#ifdef STROKED
    Stroked here;
    here.spot = spot;
    here.tone = tone;
    here.specular = lighting.specular;
    here.color = strokeColor(ready.color);
    here.pixelScale = ready.spot.pixelScale;
    here.key = variationAt(spot.seconds);
    here.tooth = toothAt(toothPlace(ready.pixel, here.pixelScale));
    here.isOnScreen = isOnScreen;
    vec4 marks = over(styleMarks(here), washMarks());
    return marks.rgb + paper * (1.0 - marks.a);
#else
    float crispTone = toneOf(ready, ready.ownTones.y, lighting);
    float coverage = inkCoverage(spot, overlap, crispTone, material_frequency > 0.0 ? 1.0 / material_frequency : part_lines.z);
    return mix(paper, ink_color, withSmoothedEdge(coverage, crispTone, tone));
#endif
}
