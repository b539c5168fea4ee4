// Writes the zone of each pixel's block to the depth buffer.
uniform sampler2D zones;

void main() {
    gl_FragDepth = textureLod(zones, gl_FragCoord.xy * (float(SAMPLES) / 8.0) / vec2(textureSize(zones, 0)), 0.0).x;
}
