// Reads a tonal art map. The engines have a file of their own in this one's place.
uniform sampler2DArray toneTiles;
uniform sampler2D toneResponse;
uniform float finestLevel;
uniform float coarsestTilePixels;

float finestToneLevel() {
    return finestLevel;
}

// The size on screen at which the strokes of level 0 have the width asked for.
float coarsestTileSize(float scale) {
    return coarsestTilePixels;
}

float toneTileAt(vec2 uv, float layer, float mip) {
    return textureLod(toneTiles, vec3(uv, layer), mip).r;
}

// The layer, or the place between two, that has this share of ink.
float toneLayerOf(float ink) {
    return textureLod(toneResponse, vec2((0.5 + 255.0 * ink) / 256.0, 0.5), 0.0).r;
}
