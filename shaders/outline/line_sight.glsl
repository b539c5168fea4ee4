// Whether a mark shows: where its surface does or, if it is HIDDEN, where another is before it.
#include "params.glsl"
#include "camera.glsl"
#include "outline/line_mark.glsl"
#include "outline/sample.glsl"
#include "outline/traits.glsl"

// Dashes are laid out on the page, so that two lines that fall together do not fill each other's gaps.
bool isInDash(Mark mark) {
    vec2 onPage = (mark.at + pixelOrigin) / (1.6 * max(outline_dashes, 1e-3) * pixelScale);
    return outline_dashes == 0.0 || fract(mark.runsLevel > 0.5 ? onPage.x : onPage.y) < 0.6;
}

float radiusShown(Mark mark) {
    vec2 at = (mark.at - 0.5) * float(SAMPLES) + 0.5;
    vec4 around = uintBitsToFloat(uvec4(recordAt(at - 0.5).x, recordAt(at + 0.5).x, recordAt(at + vec2(0.5, -0.5)).x,
                                        recordAt(at + vec2(-0.5, 0.5)).x));
    float farthest = min(min(around.x, around.y), min(around.z, around.w));
    bool isBehind = mark.nearness < farthest - mark.slack;
#ifdef HIDDEN
    return isBehind && mark.kept >= 0.0 && isInDash(mark) ? mark.pen.x : 0.0;
#else
    // Over a hole, or a side that is cut away, a line would float.
    bool floats = mark.nearness > max(max(around.x, around.y), max(around.z, around.w)) + 2.0 * mark.slack;
#ifdef BRUSHED
    mark.pen.x *= traitsAt(at, idOf(recordAt(at))).weight;
#endif
    return isBehind || floats || mark.kept < 0.0 ? 0.0 : mark.pen.x;
#endif
}
