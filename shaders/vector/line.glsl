// What a sample knows of the line that it lies on or next to. core/export/vector/survey.h reads it.

uniform float penWidth; // In pixels; 0 for print.

const uint solidFlag = 1u << 16;
const uint cutsFlag = 1u << 17;
const uint dotsFlag = 1u << 18;

struct Line {
    float offset; // Of the sample from the line's middle, in pixels along the normal.
    float halfWidth;
    vec2 normal;
};

// Takes what pulses() takes, and the change of `at` per pixel.
Line lineOf(float at, float width, vec2 slope) {
    float steepness = max(length(slope), 1e-9);
    return Line((at - round(at)) / steepness, 0.5 * width / steepness, slope / steepness);
}

// A line owns the samples on its middle, however thin it is. Other samples go to the line that they lie deepest in.
Line ownerOf(Line a, Line b) {
    vec2 away = abs(vec2(a.offset, b.offset));
    vec2 claim = vec2(a.halfWidth, b.halfWidth) - away + 1e3 * step(away, vec2(0.9)) * sign(vec2(a.halfWidth, b.halfWidth));
    return b.halfWidth > 0.0 && claim.y > claim.x ? b : a;
}

// Spread evenly over (0, 1) in any run of lines. Even lines come before odd ones, at every scale.
float rankOf(float index) {
    uint bits = uint(abs(index) + 0.5);
    return (float((bits & 1u) << 4 | (bits & 2u) << 2 | (bits & 4u) | (bits & 8u) >> 2 | (bits & 16u) >> 4) + 0.5) / 32.0;
}

// A pen draws nothing thinner than itself, so light tones leave lines out. `wanted` is the share of them to keep.
Line forPen(Line line, float wanted, float rank) {
    if (penWidth > 0.0 && line.halfWidth > 0.0) {
        line.halfWidth = wanted > rank ? max(line.halfWidth, 0.5 * penWidth) : 0.0;
    }
    return line;
}

uint packLine(Line line) {
    // Square roots keep the steps fine near 0, up to a reach of 256 pixels. Y points down in the file.
    vec2 roots = sqrt(min(vec2(abs(line.offset), line.halfWidth) / 256.0, 1.0));
    float turn = round(atan(-line.normal.y, line.normal.x + 1e-9) / 3.1415927 * 512.0) + 1024.0;
    float side = (uint(turn) & 512u) == 0u ? 1.0 : -1.0;
    uint offset = uint(2048.5 + side * sign(line.offset) * roots.x * 2047.0);
    return line.halfWidth > 0.0 ? offset << 20 | uint(roots.y * 2047.0 + 0.5) << 9 | (uint(turn) & 511u) : 0u;
}
