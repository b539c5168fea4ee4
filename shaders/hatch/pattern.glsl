// Patterns choose between two tones. They lie in the line and cross coordinates, which follow the surface over folds, or
// in panels that are projected from the sides of a box.
#include "hatch/noise.glsl"
#include "hatch/ruling.glsl"

// A point of a mesh in its bind pose.
struct Body {
    float space; // 0 for the line coordinates. 1, 2 or 3 for a box that has X, Y or Z upright.
    vec3 rest;
    vec3 changeX; // From pixel to pixel.
    vec3 changeY;
    vec3 normal;     // The smooth one, so that seams do not follow the edges of triangles.
    vec3 normalBlur; // How much it changes within a pixel.
};

// A point of the flat pattern. X counts across its rows, and Y along them.
struct Panel {
    vec2 at;
    vec2 slopeOfX;
    vec2 slopeOfY;
    vec2 repeats;
};

// Repeats for each unit of a track. A slight stretch lets the pattern close around a loop.
float repeatsAlong(Track track, float repeats) {
    float inPeriod = repeats * track.period;
    float whole = floor(inPeriod + 0.5);
    return abs(whole - inPeriod) < 0.13 * inPeriod ? whole / track.period : repeats;
}

float planks(vec2 at, vec2 window) {
    const float plankLength = 5.0;
    float board = floor(at.y);
    float along = at.x / plankLength + scatter(board).x;
    vec3 chance = scatterCell(vec2(board, floor(along)));
    float joints = max(pulses(at.y, material_patternWidth, window.y),
                       pulses(along, material_patternWidth / plankLength, window.x / plankLength));
    vec3 figure = noiseAt(vec3(at.x * 0.35, at.y * 2.2, board), chance);
    return max(joints, 0.06 + 0.16 * chance.y + 0.2 * zigzag(1.3 * figure.x + at.y * 2.0) * chance.z);
}

float dots(vec2 at, vec2 window) {
    // Turned by 45 degrees, so that each row lies between the dots of the last.
    vec2 lattice = vec2(at.x + at.y, at.x - at.y);
    float reach = length(lattice - floor(lattice + 0.5));
    return clamp((0.29 - reach) / length(window) + 0.5, 0.0, 1.0);
}

float patternOn(Panel panel, bool crisp) {
    vec2 turn = vec2(cos(radians(material_patternAngle)), sin(radians(material_patternAngle)));
    vec2 first = turn * panel.repeats;
    vec2 second = vec2(-turn.y, turn.x) * panel.repeats;
    // X runs along the turned rows, and Y across them.
    vec2 at = vec2(dot(panel.at, second), dot(panel.at, first));
    vec2 window = vec2(windowOf(second.x * panel.slopeOfX + second.y * panel.slopeOfY),
                       windowOf(first.x * panel.slopeOfX + first.y * panel.slopeOfY));
    if (crisp) {
        window *= clamp(8.0 * max(window.x, window.y) - 1.0, 0.1, 1.0);
    }

    vec2 bands = vec2(pulses(at.x, 0.5, window.x), pulses(at.y, 0.5, window.y));
    if (material_pattern == PATTERN_CHECKS) {
        return bands.x + bands.y - 2.0 * bands.x * bands.y;
    }
    if (material_pattern == PATTERN_GINGHAM) {
        return 0.5 * (bands.x + bands.y);
    }
    if (material_pattern == PATTERN_STRIPES) {
        return bands.y;
    }
    if (material_pattern == PATTERN_TILES) {
        float grout = max(pulses(at.x, material_patternWidth, window.x), pulses(at.y, material_patternWidth, window.y));
        return max(grout, 0.16 * scatterCell(floor(at)).x);
    }
    if (material_pattern == PATTERN_PLANKS) {
        return planks(at, window);
    }
    return material_pattern == PATTERN_DOTS ? dots(at, window) : 0.0;
}

Panel linesPanel(Spot spot, float repeats) {
    Panel panel;
    panel.at = vec2(spot.line.at, spot.crossing.at);
    panel.slopeOfX = spot.line.slope;
    panel.slopeOfY = spot.crossing.slope;
    panel.repeats = vec2(repeatsAlong(spot.line, repeats), repeatsAlong(spot.crossing, repeats));
    return panel;
}

// From the mesh's axes to the box's, where Y is up.
vec3 inBox(Body body, vec3 v) {
    return body.space < 1.5 ? v.zxy : (body.space < 2.5 ? v : v.xzy);
}

// `side` is an axis of the box. All upright sides count their rows by height, so rows run on around the body.
Panel boxPanel(Body body, vec3 side, vec3 repeats) {
    vec3 across = vec3(0.0, 1.0 - side.y, side.y);
    vec3 along = vec3(1.0 - side.x, 0.0, side.x);
    vec3 rest = inBox(body, body.rest);
    vec3 changeX = inBox(body, body.changeX);
    vec3 changeY = inBox(body, body.changeY);

    Panel panel;
    panel.at = vec2(dot(rest, across), dot(rest, along));
    panel.slopeOfX = vec2(dot(changeX, across), dot(changeY, across));
    panel.slopeOfY = vec2(dot(changeX, along), dot(changeY, along));
    panel.repeats = vec2(dot(inBox(body, repeats), across), dot(inBox(body, repeats), along));
    return panel;
}

vec3 strongestSide(vec3 claims) {
    if (claims.y > max(claims.x, claims.z)) {
        return vec3(0.0, 1.0, 0.0);
    }
    return claims.x > claims.z ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 0.0, 1.0);
}

// 0 where the material's own tone holds, 1 where its second tone does. If `crisp`, edges are not smoothed until the
// pattern is too fine to see. `metres` is the length in the world of the mesh's diagonal, laid along each of its axes.
float patternAt(Spot spot, Body body, bool crisp, vec3 metres) {
    vec3 repeats = vec3(material_patternScale, material_patternScale, material_patternScale);
    if (material_patternSize > 0.0) {
        repeats = metres / material_patternSize;
    }
    // The top yields to the level rows of the sides, and no two sides tie on a face at 45 degrees.
    vec3 claims = abs(inBox(body, body.normal)) * vec3(0.97, 0.85, 1.0);
    vec3 side = strongestSide(claims);
    Panel panel = linesPanel(spot, repeats.x);
    if (body.space > 0.5) {
        panel = boxPanel(body, side, repeats);
    }
    float pattern = patternOn(panel, crisp);

    if (body.space > 0.5 && !crisp) {
        vec3 neighbour = strongestSide(claims - 2.0 * side);
        float blur = max(dot(inBox(body, body.normalBlur), side + neighbour), 1e-6);
        float share = 0.5 - dot(claims, side - neighbour) / blur;
        if (share > 0.0) {
            pattern = mix(pattern, patternOn(boxPanel(body, neighbour, repeats), false), share);
        }
    }
    return pattern;
}
