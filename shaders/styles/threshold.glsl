// Strokes that each enter at a threshold of their own, in four shifted and turned layers, after Buchin and Walther
// (2003). A layer is a set of lanes, each of which reads one row of the stroke-lookup texture.
#include "strokes/lane_textures.glsl"

// A stroke grows from nothing to its full width while the demand passes its threshold by this share,
const float growth = 0.35;
// which leaves so much of the ink.
const float grownShare = 0.85;

struct Lanes {
    float at;      // Lanes lie at whole numbers,
    float pitch;   // so many pixels apart.
    float scale;   // From a lane's number to a name that it keeps at every zoom.
    float along;
    float rowLevel; // Log2 of how much of `along` a row of the lookup texture should span.
    float demand;  // The share of the lanes that the tone needs.
    float width;   // Of a stroke, in pixels.
    float room;    // How far a stroke may stray, in pixels.
    uint key;
};

// Strokes crowd until they nearly touch, and then swell.
Lanes lanesOf(Stroked here, float angle, float shift, float ink) {
    Spot spot = here.spot;
    float fullWidth = max(material_strokeWidth * here.pixelScale, 0.9);
    vec2 turn = vec2(cos(radians(angle)), -sin(radians(angle)));
    vec2 slope = turn.x * spot.line.evenSlope + turn.y * spot.crossing.evenSlope;
    vec2 trueSlope = turn.x * spot.line.slope + turn.y * spot.crossing.slope;
    vec2 alongSlope = turn.x * spot.crossing.evenSlope - turn.y * spot.line.evenSlope;
    float steepness = max(max(length(slope), 0.6 * length(trueSlope)), 1e-12);
    float advance = abs(slope.x * alongSlope.y - slope.y * alongSlope.x) / steepness;

    float widthsApart = laneInk * grownShare / max(ink, 1e-4);
    float gap = fullWidth * max(widthsApart, 1.25);
    float level = floor(log2(steepness * gap / spot.line.period));

    Lanes lanes;
    lanes.scale = intBitsToFloat((int(level) + 127) << 23);
    float span = spot.line.period * lanes.scale;
    lanes.at = (turn.x * spot.line.at + turn.y * spot.crossing.at + shift * spot.line.period) / span;
    lanes.pitch = span / steepness;
    lanes.along = turn.x * spot.crossing.at - turn.y * spot.line.at;
    lanes.rowLevel = log2(max(advance, 0.1 * steepness) * material_strokeLength * here.pixelScale * strokesPerRow);
    lanes.demand = lanes.pitch / gap * step(2e-3, ink);
    lanes.width = fullWidth * min(gap / (fullWidth * widthsApart), 1.5);
    lanes.room = min(0.5 * (gap - lanes.width), 1.5 * fullWidth) * min(2.2 * material_wobble, 1.0);
    lanes.key = here.key + uint(shift * 64.0);
    return lanes;
}

// The nearest even or odd lane.
vec4 laneMarks(Lanes lanes, float parity) {
    const float rows = 64.0;
    float lane = 2.0 * floor(0.5 * (lanes.at - parity) + 0.5) + parity;
    vec4 chance = chancesOf(floatBitsToUint(lane * lanes.scale + 0.37) + lanes.key);
    // Each lane halves its strokes at a zoom of its own, and lifts the pen to do so.
    float level = lanes.rowLevel + chance.x;
    float lift = min((0.5 - abs(fract(level) - 0.5)) * 30.0, 1.0);
    vec2 inRow = vec2(lanes.along * exp2(-floor(level)) + chance.y, (floor(chance.z * rows) + 0.5) / rows);
    vec4 lookup = strokeLookupAt(inRow);

    // Every fourth lane enters before every second, and so on, which keeps the spacing even at any tone and zoom.
    int number = int(lane) | 1024;
    float threshold = 0.5 * (1.0 + abs(lookup.z)) / float(number & -number);
    float width = lanes.width * clamp((lanes.demand / threshold - 1.0) / growth, 0.0, 1.0) * lift;
    float drawn = max(width, 1.2);
    float across = ((lanes.at - lane) * lanes.pitch - lookup.y * lanes.room) / drawn;
    vec2 inTip = 0.25 + 0.5 * vec2(lookup.x, 0.5 - across);
    vec4 stroke = tipAt(lookup.z < 0.0, inTip, tipLevel(drawn));
    return stroke * (width / drawn * step(0.99, lookup.w));
}

vec4 layerMarks(Stroked here, float angle, float shift, float ink) {
    Lanes lanes = lanesOf(here, angle, shift, ink);
    return over(laneMarks(lanes, 0.0), laneMarks(lanes, 1.0));
}

vec4 styleMarks(Stroked here) {
    // Each layer has an interval of the tone, in which it closes up to the spacing. Past the last, all darken together.
    float most = densityOf(min(1.3 * laneInk * grownShare / 1.25, 0.7));
    float full = min(densityOf(min(laneInk * material_strokeWidth / material_spacing, 0.9)), most);
    float density = densityOf(1.0 - here.tone);
    vec4 layers = clamp(density - full * vec4(0.0, 1.0, 2.0, 3.0), 0.0, full) + max(0.25 * density - full, 0.0);
    layers = 1.0 - exp(-min(layers, most));

    vec4 strokes = layerMarks(here, 0.0, 0.0, layers.x);
    strokes = over(strokes, layerMarks(here, material_layerTurn, 21.333, layers.y));
    strokes = over(strokes, layerMarks(here, material_crossAngle, 5.2, layers.z));
    strokes = over(strokes, layerMarks(here, material_crossAngle + material_layerTurn, 26.533, layers.w));
    strokes = over(strokes, vec4(0.0, 0.0, 0.0, 1.0 - exp(min(4.0 * most - density, 0.0))));
    vec4 marks = grained(tinted(strokes, here.color), here.tooth);
#ifdef LIGHT_STROKES
    // The same strokes, for how far the light exceeds a threshold.
    float glint = material_lightStrokes * material_shading * min(here.specular, 1.0);
    float lit = layerMarks(here, 0.0, 10.667, 0.6 * glint).a;
    lit += (1.0 - lit) * layerMarks(here, material_layerTurn, 42.667, 0.6 * glint * glint).a;
    marks = over(grained(vec4(material_lightColor, 1.0) * lit, here.tooth), marks);
#endif
    return marks;
}
