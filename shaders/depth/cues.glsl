// What tells near from far. FADES lightens the distance, and SETS_OFF changes the tone behind a silhouette.
#include "params.glsl"
#include "camera.glsl"
#include "depth/subject.glsl"

uniform sampler2D silhouettes;
uniform vec4 page;    // Its size and its lens shift, in pixels of a picture that is 1080 high.
uniform vec2 keySide; // Towards the key light, on the page.

// From 0 in front to `depth_fade` at the back.
float fadeAt(float depth) {
#ifdef FADES
    return depth_fade * smoothstep(-0.35, 0.55, subjectDepthOf(depth));
#else
    return 0.0;
#endif
}

// How much of a blurred silhouette, given as its weight and that times its depth, lies a `gap` in front of this depth.
float behind(vec2 silhouette, float depthShare, float gap) {
    return silhouette.x * smoothstep(0.3 * gap, gap, depthShare - silhouette.y / max(silhouette.x, 1e-5));
}

// `stray` shifts the ground sideways, in pixels of a picture 1080 high, so that ruled lines end raggedly.
float setOff(float tone, float depth, float stray) {
#ifdef SETS_OFF
    vec2 at = (gl_FragCoord.xy + pixelOrigin) / pixelScale - page.zw;
    float share = subjectDepthOf(depth);
    // An engraver lays the dark ground against the lit side of a form.
    vec2 from = at - keySide * vec2(64.0, 14.0) + vec2(stray, 0.0);
    float ground = behind(textureLod(silhouettes, from / page.xy + 0.5, 0.0).zw, share, 0.52);
    tone *= 1.0 - 0.85 * depth_ground * smoothstep(0.03, 1.0, 1.0 - exp(-62.0 * ground));
    float halo = behind(textureLod(silhouettes, at / page.xy + 0.5, 0.0).xy, share, 0.08);
    tone = mix(tone, 1.0, depth_halo * smoothstep(0.0, 0.11, halo));
#endif
    return tone;
}
