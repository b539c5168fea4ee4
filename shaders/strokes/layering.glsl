// Colour, paper and chance, for all the stroke-based styles. Marks are premultiplied. Like hatch/, this and the styles
// that define `vec4 styleMarks(Stroked here)` are translated for the engines.
#include "hatch/spot.glsl"

// What a style of stroke textures draws on.
struct Stroked {
    Spot spot;
    float tone;
    float specular;
    vec3 color;
    float pixelScale;
    uint key;    // See variationAt.
    float tooth; // The height of the paper, from 0 to 1.
    bool isOnScreen;
};

vec4 over(vec4 top, vec4 under) {
    return top + (1.0 - top.a) * under;
}

// Four unrelated numbers in [0, 1).
vec4 chancesOf(uint key) {
    uint bits = (key ^ (key >> 16u)) * 2146121005u;
    bits = (bits ^ (bits >> 15u)) * 2221713035u;
    bits ^= bits >> 16u;
    return vec4(ivec4(uvec4(bits, bits >> 8u, bits >> 16u, bits >> 24u) & uvec4(255u, 255u, 255u, 255u))) / 256.0 + 0.5 / 256.0;
}

// Changes with the seed and with the boil.
uint variationAt(float time) {
    return uint(material_seed) * 7919u + uint(int(floor(time * material_boil + 1e-3))) * 104729u;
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

// In grains of the paper. They grow more slowly than the picture, or a print would show them as blots.
vec2 toothPlace(vec2 pixel, float scale) {
    return vec2(0.8 * pixel.x - 0.6 * pixel.y, 0.6 * pixel.x + 0.8 * pixel.y) / (1.25 * sqrt(scale));
}

// A gray mark catches on the peaks of the paper and misses its pits. Its mean stays.
vec4 grained(vec4 marks, float height) {
#ifdef GRAINY
    float peak = clamp(4.0 * material_grain * (2.0 * height - 1.0), -1.0, 1.0);
    return marks * (1.0 + peak * (1.0 - marks.a));
#else
    return marks;
#endif
}
