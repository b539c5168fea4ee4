// Runs a pen style, and records the lines that it would have drawn. CUTS is defined if they are cut out of black.
//
// A style finds a ruling for each family of lines, and then calls pulses() for its main lines and for those between.
// Listening to these calls keeps the hatching maths in one place.
#include "surface/shaded.glsl"
#include "hatch/dots.glsl"
#include "vector/line.glsl"

Line heard[6];
int heardCount = 0;
bool hasRuling = false;
Ruling heardRuling;
vec2 heardSlope;
float heardInk;

Ruling listenToRuling(Track track, float spacingPixels, float fixedSpacing) {
    Ruling ruling = rulingOf(track, spacingPixels, fixedSpacing);
    if (!hasRuling) {
        heardRuling = ruling;
        heardSlope = normalize(track.slope + 1e-18) * ruling.window / filterPixels;
    }
    hasRuling = true;
    return ruling;
}

float listenToPulses(float at, float width, float window) {
    // The true slope includes the wobble, but is wrong where the nearest line or the frequency changes.
    vec2 slope = vec2(dFdx(at), dFdy(at));
    slope -= round(slope);
    Line line = lineOf(at, width, distance(slope, heardSlope) < 0.45 * length(heardSlope) ? slope : heardSlope);

    float halfStep = 0.5 * float(heardCount & 1);
    float rank = 2.0 * rankOf(2.0 * (round(heardRuling.at - (at - round(at)) - halfStep) + halfStep));
    float pens = 2.0 * line.halfWidth / max(penWidth, 1e-6);
    float pensOfBoth = pens / max(inkShareOf(heardRuling, halfStep), 1e-6);
    // The lines between get what the main lines leave over, and close the gaps in a black.
    float leftOver = min(pens, pensOfBoth - 1.0) + step(0.95, heardInk) * step(0.1, pens);
    // Neighbours overlap there, since no pen is that exact.
    line.halfWidth += 0.2 * penWidth * smoothstep(0.9, 1.0, heardInk) * step(0.1, pens);
    line = forPen(line, halfStep > 0.0 ? 1.0 + leftOver : pensOfBoth, rank);
    // Where two sets overlap, those of their families that find no room share the last.
    int slot = heardCount < 6 ? heardCount : 4 + (heardCount & 1);
    if (heardCount < 6 || line.halfWidth > heard[slot].halfWidth) {
        heard[slot] = line;
    }
    ++heardCount;
    hasRuling = halfStep == 0.0;
    return 0.0;
}

#define rulingOf listenToRuling
#define pulses listenToPulses
#include "hatch/ink.glsl"

uniform float fixedSpacing;

layout(location = 0) out uvec4 record; // Three families of lines, and the part's id with flags.
layout(location = 1) out vec4 shading;

void main() {
    Shaded shaded = shadeFragment();
    for (int index = 0; index < 6; ++index) {
        heard[index] = Line(0.0, 0.0, vec2(1.0, 0.0));
    }
    heardInk = 1.0 - shaded.crispTone;
    inkCoverage(shaded.spot, overlapHere(), shaded.crispTone, fixedSpacing);
#ifdef CUTS
    bool cuts = !material_reverse;
#else
    bool cuts = material_reverse;
#endif
    // Lines that merge give way to a filled region, and overlap it a little.
    float marked = penWidth > 0.0 ? 0.0 : (cuts ? shaded.crispTone : heardInk);
    bool solid = cuts ? marked < 0.98 : marked > 0.98;
    record.xyz = marked > 0.997 ? uvec3(0u)
                                : uvec3(packLine(ownerOf(heard[0], heard[1])), packLine(ownerOf(heard[2], heard[3])),
                                        packLine(ownerOf(heard[4], heard[5])));
    record.w = uint(instanceFacts.x) | (solid ? solidFlag : 0u) | (cuts ? cutsFlag : 0u);
#ifdef DOTS
    Dot nearest = dotAt(shaded.spot, material_spacing * shaded.spot.pixelScale, marked);
    vec2 away = (nearest.offset.x * normalize(shaded.spot.line.slope) + nearest.offset.y * normalize(shaded.spot.crossing.slope));
    float pixels = filterPixels / nearest.window;
    record.x = marked > 0.997 ? 0u : packLine(Line(length(away) * pixels, nearest.radius * pixels, normalize(away + 1e-9)));
    record.w |= dotsFlag;
#endif
    shading = shadingOf(shaded);
}
