// The ruled lines behind the scene: a level set and, if they are crossed, an upright one.
#include "depth/cues.glsl"
#include "hatch/noise.glsl"
#include "hatch/ruling.glsl"

struct Ground {
    float tone;
    vec2 at;     // Of each set, in lines.
    vec2 widths;
    float spacing;
};

Ground groundHere() {
    Ground ground;
    ground.spacing = background_spacing * pixelScale;
    ground.at = (gl_FragCoord.yx + pixelOrigin.yx) / ground.spacing;
    float line = floor(ground.at.x + 0.5);
    float stray = 52.0 * (scatter(line).x - 0.5) + 26.0 * sin(0.61 * line + 2.0 * sin(0.23 * line));
    ground.tone = setOff(background_tone, farthestDepth, stray * smoothstep(0.5, 1.0, background_tone));
    float upright = background_crossed ? 1.0 - sqrt(min(ground.tone / 0.8, 1.0)) : 0.0;
    ground.widths = vec2(1.0 - ground.tone / max(1.0 - upright, 1e-4), upright);
    return ground;
}
