// Whether an edge runs between two neighbouring samples, judged with one more on either side. Like hatch/, this is
// translated for the engines.

// How far the step from b to c leaves the slopes on its two sides. It is 0 on any plane, however grazing, and on any
// fold. `nearness` holds a to d.
float depthBreak(vec4 nearness) {
    vec3 slopes = nearness.yzw - nearness.xyz;
    float excess = abs(slopes.y - clamp(slopes.y, min(slopes.x, slopes.z), max(slopes.x, slopes.z)));
    return max(excess - 0.5 * min(abs(slopes.x), abs(slopes.z)), 0.0);
}

// From 0 to 1. A contour that runs into a surface comes to a point, since the gap behind it closes.
float silhouetteWeight(float gapPixels) {
    return sqrt(smoothstep(1.0, 26.0, gapPixels));
}

// From 0 to 1. Only the sharpest step of a tight bend counts, so a bevel gets one line.
float creaseWeight(vec3 a, vec3 b, vec3 c, vec3 d, float creaseCosine) {
    float here = dot(b, c);
    float sharpest = step(here, min(dot(a, b), dot(c, d)) + 1e-4);
    float bend = (1.0 - min(here, dot(a, d))) / (1.0 - creaseCosine);
    return sharpest * smoothstep(0.7, 1.2, bend);
}

// A ledge between two faces that look the same way. The near side of a contour is seen edge on instead. `bend` is the
// difference of their slopes, in the unit of the gap.
float ledgeWeight(vec3 a, vec3 b, vec3 c, vec3 d, float gap, float bend) {
    // Where several faces meet in a point, their slopes make a false gap of about their own difference.
    return smoothstep(0.25, 0.6, gap - 2.0 * bend) * smoothstep(0.95, 0.985, dot(b, c)) *
           smoothstep(0.994, 0.998, min(dot(a, b), dot(c, d))) * smoothstep(0.4, 0.55, min(b.z, c.z));
}

// Whether two sheets of a mesh lie far apart along it. A sheet of 0 is not known.
bool areApart(float firstSheet, float secondSheet) {
    return min(firstSheet, secondSheet) > 0.0 && abs(firstSheet - secondSheet) > 7.0;
}

// The cosines between two normals below which two parts, and two sheets of one mesh, cross rather than abut.
const float partsCrossBelow = 0.94;
const float sheetsCrossBelow = 0.9975;

// A line of about one pixel would only turn gray, so it is thinned no further. A larger print is the same drawing.
float thinnedRadius(float radius, float weight, float scale) {
#ifdef EVEN_OUTLINES
    return radius;
#else
    return max(radius * weight, min(radius, 0.55 * max(scale, 1.0)));
#endif
}

// The final radius of a line, and in y whether it is drawn in paper colour. It is given the tone of the lighter side
// and the light on the darker.
vec2 outlinePen(float radius, float tone, float light) {
    float faded = radius * (1.0 - outline_fade * smoothstep(0.55, 1.0, light));
    // The ink line tapers out before the paper line tapers in, so that neither bites into the other.
    float lighter = outline_reverse ? tone : 1.0;
    const float turn = 0.13;
    return lighter < turn ? vec2(faded * 0.55 * (1.0 - smoothstep(0.06, turn, lighter)), 1.0)
                          : vec2(faded * mix(0.4, 1.0, smoothstep(turn, 0.2, lighter)), 0.0);
}
