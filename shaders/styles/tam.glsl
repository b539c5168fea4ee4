// Tonal art maps, after Praun et al. (2001) and Jalgard and Abramian: two tones of two levels, blended.
#include "hatch/ruling.glsl"
#include "strokes/tone_tiles.glsl"

// A tile spans 0.4 mesh diagonals, or a little more or less if it can then close around a loop.
float tileAlong(Track track) {
    const float wanted = 0.4;
    return track.period > 0.7 * wanted ? track.period / round(track.period / wanted) : wanted;
}

// Past the finest level the last two take turns on ever smaller tiles, and before the coarsest it is enlarged.
float paperAt(vec2 at, float level, float layer) {
    float finest = finestToneLevel();
    float stored = max(level > finest ? finest - 2.0 * fract(0.5 * (level - finest)) : level, 0.0);
    vec2 uv = at * exp2(level - stored) * vec2(1.0, -1.0);
    float lighter = toneTileAt(uv, floor(layer), finest - stored);
    float darker = toneTileAt(uv, floor(layer) + 1.0, finest - stored);
    return mix(lighter, darker, fract(layer));
}

vec4 styleMarks(Stroked here) {
    Spot spot = here.spot;
    float tilePixels = coarsestTileSize(here.pixelScale);
    float onScreen = spot.restPerPixel * tilePixels * exp2(finestToneLevel());
    vec2 tile = here.isOnScreen ? vec2(onScreen, onScreen) : vec2(tileAlong(spot.crossing), tileAlong(spot.line));
    vec2 slopes = vec2(length(spot.crossing.evenSlope), length(spot.line.evenSlope)) / tile;
    // Most strokes run along the lines, so their width depends on the line coordinate.
    float slope = max(mix(slopes.y, slopes.x, 0.25), 0.45 * length(spot.line.slope) / tile.y);
    // A stroke that is a little too fine looks better than one that is enlarged.
    float level = 0.15 - log2(max(slope * tilePixels, 1e-9));

    vec2 at = vec2(spot.crossing.at, spot.line.at) / tile + chancesOf(here.key).xy;
    float layer = toneLayerOf(1.0 - here.tone);
    float finer = smoothstep(0.3, 0.7, fract(level));
    float paper = mix(paperAt(at, floor(level), layer), paperAt(at, floor(level) + 1.0, layer), finer);
    return grained(vec4(here.color, 1.0) * (1.0 - paper), here.tooth);
}
