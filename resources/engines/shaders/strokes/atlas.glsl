// The engines get all the textures of a stroke style in one picture; see core/export/engines/stroke_atlas.h.
#define STROKED
#include "hatch/noise.glsl"
#include "strokes/layering.glsl"

vec4 atlasAt(vec2 texel) {
    return ATLAS_AT(strokeTexture, texel / stroke_size.xy);
}

float toothAt(vec2 place) {
    vec2 cell = floor(place);
    vec2 lower = vec2(scatterCell(cell).x, scatterCell(cell + vec2(1.0, 0.0)).x);
    vec2 upper = vec2(scatterCell(cell + vec2(0.0, 1.0)).x, scatterCell(cell + 1.0).x);
    vec2 sides = mix(lower, upper, place.y - cell.y);
    return mix(sides.x, sides.y, place.x - cell.x);
}
