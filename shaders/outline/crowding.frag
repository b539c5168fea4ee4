// Blurs the notes of the seeds along one axis, BLUR_REACH texels each way. With GATHERS it first averages blocks of 4 x 4 pixels.
uniform sampler2D source;
uniform ivec2 stride; // In texels.
uniform float deviation;

out vec4 ink;

void main() {
    ink = vec4(0.0);
#ifdef GATHERS
    vec2 texel = 1.0 / vec2(textureSize(source, 0));
    for (int tap = 0; tap < 4; ++tap) {
        ink += 0.25 * textureLod(source, (4.0 * gl_FragCoord.xy + 2.0 * vec2(tap & 1, tap >> 1) - 1.0) * texel, 0.0);
    }
#else
    ivec2 last = textureSize(source, 0) - 1;
    float fall = exp(-0.5 / (deviation * deviation));
    float weight = 1.0;
    float ratio = fall;
    float total = 1.0;
    ink = texelFetch(source, ivec2(gl_FragCoord.xy), 0);
    for (int tap = 1; tap <= BLUR_REACH; ++tap) {
        weight *= ratio;
        ratio *= fall * fall;
        ink += weight * (texelFetch(source, min(ivec2(gl_FragCoord.xy) + stride * tap, last), 0) +
                         texelFetch(source, max(ivec2(gl_FragCoord.xy) - stride * tap, 0), 0));
        total += 2.0 * weight;
    }
    ink /= total;
#endif
}
