// Patterns choose between two tones. They lie in the line and cross coordinates, so they follow the surface over folds.
#include "hatch/noise.glsl"
#include "hatch/ruling.glsl"

// Repeats for each unit of a track. A slight stretch lets the pattern close around a loop.
float repeatsAlong(Track track) {
    float inPeriod = material_patternScale * track.period;
    float whole = floor(inPeriod + 0.5);
    return abs(whole - inPeriod) < 0.13 * inPeriod ? whole / track.period : material_patternScale;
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

// 0 where the material's own tone holds, 1 where its second tone does. If `crisp`, edges are not smoothed until the
// pattern is too fine to see.
float patternAt(Spot spot, bool crisp) {
    vec2 repeats = vec2(repeatsAlong(spot.line), repeatsAlong(spot.crossing));
    vec2 turn = vec2(cos(radians(material_patternAngle)), sin(radians(material_patternAngle)));
    vec2 first = turn * repeats;
    vec2 second = vec2(-turn.y, turn.x) * repeats;
    vec2 plain = vec2(spot.line.at, spot.crossing.at);
    // X runs along the hatch lines, and Y across them.
    vec2 at = vec2(dot(plain, second), dot(plain, first));
    vec2 window = vec2(windowOf(second.x * spot.line.slope + second.y * spot.crossing.slope),
                       windowOf(first.x * spot.line.slope + first.y * spot.crossing.slope));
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
