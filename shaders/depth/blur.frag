// One axis of a Gaussian blur. ZW spread over about 4 strides; XY over half that, or with no `narrowShare` not at all.
uniform sampler2D source;
uniform vec2 stride;
uniform float narrowShare;

out vec4 blurred;

void main() {
    vec2 texel = 1.0 / vec2(textureSize(source, 0));
    vec4 sum = vec4(0.0);
    vec2 weights = vec2(0.0);
    for (int tap = -10; tap <= 10; ++tap) {
        vec2 weight = exp(-float(tap * tap) / vec2(11.0, 32.0)) * vec2(tap == 0 ? 1.0 : narrowShare, 1.0);
        sum += weight.xxyy * textureLod(source, (gl_FragCoord.xy + stride * float(tap)) * texel, 0.0);
        weights += weight;
    }
    blurred = sum / weights.xxyy;
}
