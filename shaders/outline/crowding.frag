// Blurs the notes of the seeds along one axis. With GATHERS it first averages blocks of 4 x 4 pixels.
uniform sampler2D source;
uniform vec2 stride; // In texels.
uniform float deviation;

out vec3 ink;

void main() {
    ink = vec3(0.0);
#ifdef GATHERS
    vec2 texel = 1.0 / vec2(textureSize(source, 0));
    for (int tap = 0; tap < 4; ++tap) {
        ink += 0.25 * textureLod(source, (4.0 * gl_FragCoord.xy + 2.0 * vec2(tap & 1, tap >> 1) - 1.0) * texel, 0.0).xyz;
    }
#else
    int reach = int(2.5 * deviation + 0.5);
    ivec2 last = textureSize(source, 0) - 1;
    float total = 0.0;
    for (int tap = -reach; tap <= reach; ++tap) {
        float weight = exp(-0.5 * float(tap * tap) / (deviation * deviation));
        ink += weight * texelFetch(source, clamp(ivec2(gl_FragCoord.xy + stride * float(tap)), ivec2(0), last), 0).xyz;
        total += weight;
    }
    ink /= total;
#endif
}
