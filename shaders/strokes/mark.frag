// Inks one pixel of a stroke or dab.
#include "strokes/mark.glsl"

uniform sampler2D tip;

in vec2 inTip;
flat in vec4 paint;
flat in vec4 surface; // Priority, part, depth and depth gap.
flat in vec4 touch;   // Slip, the tip's mip level, and chance.

out vec4 marks;

void main() {
#ifdef DABS
    // A dab's tip has twice the texels across. Only its shape counts, so that the dab has one colour.
    marks = vec4(paint.rgb, 1.0) * paint.a * textureLod(tip, inTip, touch.z + 1.0).a;
#else
    // The stroke keeps to its own surface, and lifts where the tone has no more need of it.
    Record under = recordAt(ivec2(gl_FragCoord.xy) + ivec2(touch.xy));
    bool belongs = under.part == int(surface.y) && abs(under.depth - surface.z) < surface.w;
    float presence = belongs ? presenceOf(surface.x, under.demand) : 0.0;
    // A pencil lifts by growing fainter, and a pen by growing thinner.
    float narrowed = inked ? max(presence, exp2(touch.z - tipLevel(1.2))) : 1.0;
    vec4 stroke = textureLod(tip, vec2(inTip.x, 0.5 + (inTip.y - 0.5) / narrowed), touch.z - log2(narrowed));
    // Each stroke meets other peaks of the paper, or its pits would never fill.
    marks = grained(tinted(stroke, paint.rgb) * (paint.a * presence / narrowed),
                    toothAt(gl_FragCoord.xy + 300.0 * touch.w));
#endif
}
