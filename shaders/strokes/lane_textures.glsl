// Reads the textures of the threshold style. The engines have a file of their own in this one's place.
uniform sampler2D strokeLookup; // See core/strokes/stroke_lookup.h.
uniform sampler2D longTip;
uniform sampler2D shortTip;
uniform float laneInk; // The mean darkness of a lane that shows all its strokes, over the width of one.
uniform float strokesPerRow;

vec4 strokeLookupAt(vec2 inRow) {
    return textureLod(strokeLookup, inRow, 0.0);
}

vec4 tipAt(bool isShort, vec2 inTip, float mip) {
    return isShort ? textureLod(shortTip, inTip, mip) : textureLod(longTip, inTip, mip);
}
