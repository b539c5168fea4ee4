// Colour, paper and chance, for all the stroke-based styles. Marks are premultiplied.
#include "params.glsl"
#include "camera.glsl"

uniform sampler2D tooth;

vec4 over(vec4 top, vec4 under) {
    return top + (1.0 - top.a) * under;
}

// Four unrelated numbers in [0, 1).
vec4 chancesOf(uint key) {
    key = (key ^ key >> 16) * 0x7feb352du;
    key = (key ^ key >> 15) * 0x846ca68bu;
    key ^= key >> 16;
    return vec4(ivec4(uvec4(key, key >> 8, key >> 16, key >> 24) & 255u)) / 256.0 + 0.5 / 256.0;
}

// Changes with the seed and with the boil.
uint variationKey() {
    return uint(material_seed) * 7919u + uint(int(floor(seconds * material_boil + 1e-3))) * 104729u;
}

// Layers that overlap by chance add up in this.
float densityOf(float ink) {
    return -log(max(1.0 - ink, 1e-4));
}

vec3 strokeColor(vec3 ofModel) {
    vec3 other = material_colorSource == COLORSOURCE_OWN ? material_color : ofModel;
    return material_colorSource == COLORSOURCE_INK ? ink_color : other;
}

// The black of a tip takes the colour; its own hues stay.
vec4 tinted(vec4 tip, vec3 color) {
    return vec4(tip.rgb + color * (tip.a - max(tip.r, max(tip.g, tip.b))), tip.a);
}

vec4 washMarks() {
    return vec4(material_washColor, 1.0) * material_wash;
}

// The mip level for a tip, 64 texels across, that is drawn so many pixels wide.
float tipLevel(float pixels) {
    return 5.7 - log2(pixels);
}

// A gray mark catches on the peaks of the paper and misses its pits. Its mean stays.
vec4 grained(vec4 marks, vec2 pixel) {
#ifdef GRAINY
    // The tooth grows more slowly than the picture, or a print would show it as blots.
    vec2 at = mat2(0.8, 0.6, -0.6, 0.8) * (pixel + pixelOrigin) / (256.0 * 1.25 * sqrt(pixelScale));
    float peak = clamp(4.0 * material_grain * (2.0 * textureLod(tooth, at, 0.0).r - 1.0), -1.0, 1.0);
    return marks * (1.0 + peak * (1.0 - marks.a));
#else
    return marks;
#endif
}
