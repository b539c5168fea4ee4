// Reads the textures of the threshold style from the atlas.
#define laneInk stroke_facts.x
#define strokesPerRow stroke_facts.y

vec4 strokeLookupAt(vec2 inRow) {
    vec4 texel = atlasAt(vec2(fract(inRow.x) * 1024.0, inRow.y * 64.0));
    return vec4(texel.x, (255.0 * texel.yz - 127.5) / 127.5, texel.w);
}

vec4 tipAt(bool isShort, vec2 inTip, float mip) {
    float share = exp2(-clamp(floor(mip + 0.5), 0.0, 5.0));
    vec2 size = vec2(1024.0, 128.0) * share;
    return atlasAt(vec2(0.0, (isShort ? 576.0 : 320.0) - 256.0 * share) + clamp(inTip * size, vec2(0.5, 0.5), size - 0.5));
}
