// Writes the zone of each pixel's block to the depth buffer.
uniform sampler2D zones;

void main() {
    gl_FragDepth = texelFetch(zones, ivec2(gl_FragCoord.xy) >> 2, 0).x;
}
