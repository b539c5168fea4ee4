// Reads a tonal art map from the atlas. Its facts: the finest tile's side, the finest level, the coarsest tile's size in
// stroke widths, and its size in pixels if that is fixed.

float finestToneLevel() {
    return stroke_facts.y;
}

float coarsestTileSize(float scale) {
    return stroke_facts.z * max(material_strokeWidth * scale, 0.8) + stroke_facts.w * scale;
}

float toneTileAt(vec2 uv, float layer, float mip) {
    float side = stroke_facts.x * exp2(-mip);
    float column = floor((layer + 0.5) / 3.0);
    vec2 corner = vec2(column * (side + 2.0) + 1.0, 2.0 + 2.0 * (stroke_facts.x - side + mip));
    vec3 channels = 1.0 - step(0.5, abs(layer - 3.0 * column - vec3(0.0, 1.0, 2.0)));
    return dot(atlasAt(corner + fract(uv) * side).rgb, channels);
}

float toneLayerOf(float ink) {
    vec2 layer = atlasAt(vec2(0.5 + floor(255.0 * ink + 0.5), 0.5)).rg;
    return floor(255.0 * layer.x + 0.5) + layer.y;
}
