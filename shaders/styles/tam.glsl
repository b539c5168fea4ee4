// Tonal art maps, after Praun et al. (2001) and Jalgard and Abramian: two tones of two levels, blended.
#include "hatch/ruling.glsl"

uniform sampler2DArray toneTiles;
uniform sampler2D toneResponse;
uniform float finestLevel;
uniform float coarsestTilePixels; // The size on screen at which the strokes of level 0 have the width asked for.

// A tile spans 0.4 mesh diagonals, or a little more or less if it can then close around a loop.
float tileAlong(Track track) {
    const float wanted = 0.4;
    return track.period > 0.7 * wanted ? track.period / round(track.period / wanted) : wanted;
}

// Past the finest level the last two take turns on ever smaller tiles, and before the coarsest it is enlarged.
float paperAt(vec2 at, float level, float layer) {
    float stored = max(level > finestLevel ? finestLevel - mod(level - finestLevel, 2.0) : level, 0.0);
    vec2 uv = at * exp2(level - stored) * vec2(1.0, -1.0);
    float lighter = textureLod(toneTiles, vec3(uv, floor(layer)), finestLevel - stored).r;
    float darker = textureLod(toneTiles, vec3(uv, floor(layer) + 1.0), finestLevel - stored).r;
    return mix(lighter, darker, fract(layer));
}

vec4 styleMarks(Shaded shaded, vec3 color) {
    Spot spot = shaded.spot;
#ifdef SCREEN_MAPPED
    vec2 tile = vec2(spot.restPerPixel * coarsestTilePixels * exp2(finestLevel));
#else
    vec2 tile = vec2(tileAlong(spot.crossing), tileAlong(spot.line));
#endif
    vec2 slopes = vec2(length(spot.crossing.evenSlope), length(spot.line.evenSlope)) / tile;
    // Most strokes run along the lines, so their width depends on the line coordinate.
    float slope = max(mix(slopes.y, slopes.x, 0.25), 0.45 * length(spot.line.slope) / tile.y);
    // A stroke that is a little too fine looks better than one that is enlarged.
    float level = 0.15 - log2(max(slope * coarsestTilePixels, 1e-9));

    vec2 at = vec2(spot.crossing.at, spot.line.at) / tile + chancesOf(variationKey()).xy;
    float layer = textureLod(toneResponse, vec2((0.5 + 255.0 * (1.0 - shaded.tone)) / 256.0, 0.5), 0.0).r;
    float finer = smoothstep(0.3, 0.7, fract(level));
    float paper = mix(paperAt(at, floor(level), layer), paperAt(at, floor(level) + 1.0, layer), finer);
    return grained(vec4(color, 1.0) * (1.0 - paper), gl_FragCoord.xy);
}
