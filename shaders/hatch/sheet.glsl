// Both coordinates as a sheet of cells, for styles whose marks are not lines of one family.
#include "hatch/hand.glsl"

struct Sheet {
    vec2 at; // In cells.
    vec2 slopeX;
    vec2 slopeY;
    vec2 evenSlopeX;
    vec2 evenSlopeY;
    float finer; // How far marks of half the size have taken over.
};

Sheet sheetOf(Spot spot, Hand hand, float spacingsPerCell) {
    float steeper = max(steadySlope(spot.line), steadySlope(spot.crossing));
    float gentler = min(steadySlope(spot.line), steadySlope(spot.crossing));
    float spacing = hand.fixedSpacing > 0.0 ? hand.fixedSpacing : mix(steeper, gentler, 0.3) * hand.spacing;
    float wanted = max(spacing * spacingsPerCell, 1e-12);
    float level = log2(wanted / spot.line.period);
    float cell = hand.fixedSpacing > 0.0 ? wanted : spot.line.period * exp2(floor(level) + 1.0);

    Sheet sheet;
    sheet.at = vec2(spot.line.at, spot.crossing.at) / cell;
    sheet.slopeX = vec2(spot.line.slope.x, spot.crossing.slope.x) / cell;
    sheet.slopeY = vec2(spot.line.slope.y, spot.crossing.slope.y) / cell;
    sheet.evenSlopeX = vec2(spot.line.evenSlope.x, spot.crossing.evenSlope.x) / cell;
    sheet.evenSlopeY = vec2(spot.line.evenSlope.y, spot.crossing.evenSlope.y) / cell;
    sheet.finer = hand.fixedSpacing > 0.0 ? 0.0 : smoothstep(0.15, 0.85, finerShare(level));
    return sheet;
}

Sheet halvedCells(Sheet sheet) {
    Sheet finer = sheet;
    finer.at *= 2.0;
    finer.slopeX *= 2.0;
    finer.slopeY *= 2.0;
    finer.evenSlopeX *= 2.0;
    finer.evenSlopeY *= 2.0;
    return finer;
}

// The filter window of dot(sheet.at, gradient).
float windowAlong(Sheet sheet, vec2 gradient) {
    return windowOf(vec2(dot(sheet.slopeX, gradient), dot(sheet.slopeY, gradient)));
}

// The ink of a layer that does `share` of the darkening, where layers overlap by chance.
float layerInk(float ink, float share) {
    return 1.0 - pow(max(1.0 - ink, 1e-4), share);
}

float overlaid(float under, float over) {
    return under + over - under * over;
}
