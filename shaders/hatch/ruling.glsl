// Evenly spaced lines of an exact ink share.
#include "hatch/spot.glsl"

// A box a little wider than the pixel keeps slanted hairlines from looking like rope.
const float filterPixels = 1.25;

// The share of a window that lines of a width, centred on whole numbers, cover. All three count in periods.
float pulses(float at, float width, float window) {
    vec2 ends = fract(at) + 0.5 * width + vec2(-0.5, 0.5) * window;
    vec2 inked = floor(ends) * width + min(fract(ends), vec2(width, width));
    return (inked.y - inked.x) / window;
}

float windowOf(vec2 slope) {
    return max(length(slope) * filterPixels, 1e-4);
}

// How far the finer of two neighbouring power-of-two sizes has taken over. The passage is kept short so that most of a
// picture shows lines of one weight.
float finerShare(float level) {
    return 1.0 - smoothstep(0.26, 0.74, fract(level));
}

// On a coarse mesh smooth data can be far from the truth, and lines would turn to blots or to gray.
float steadySlope(Track track) {
    float exact = length(track.slope);
    return clamp(length(track.evenSlope), 0.66 * exact, 1.22 * exact);
}

// Main lines at whole numbers, and between them lines that taper in as there is room.
struct Ruling {
    float at;
    float window;
    float between; // 0 while only the main lines show; 1 when those between are their equals.
    float laps;    // From one main line to the next. A lap is some periods, and at least half a diagonal.
    float wanted;  // The spacing that was asked for, in main lines.
};

// Picks the power-of-two frequency from the screen gradient, after Freudenberg (2002).
Ruling rulingOf(Track track, float spacingPixels, float fixedSpacing) {
    float wanted = fixedSpacing > 0.0 ? fixedSpacing : max(steadySlope(track) * spacingPixels, 1e-12);
    float level = log2(wanted / track.period);
    float span = fixedSpacing > 0.0 ? fixedSpacing : track.period * exp2(floor(level) + 1.0);

    Ruling ruling;
    ruling.at = track.at / span;
    ruling.window = windowOf(track.slope / span);
    ruling.between = fixedSpacing > 0.0 ? 0.0 : finerShare(level);
    ruling.laps = span / (track.period * exp2(max(floor(-log2(track.period)), 0.0)));
    ruling.wanted = wanted / span;
    return ruling;
}

// The share of the ink that the main lines (half 0) or those between (half 0.5) carry. The two always sum to 1.
float inkShareOf(Ruling ruling, float halfStep) {
    return halfStep > 0.0 ? 0.5 * ruling.between : 1.0 - 0.5 * ruling.between;
}
