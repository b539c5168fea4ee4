// Keeps the pixels that an outline covers wholly.
uniform sampler2D outlines;

void main() {
    if (texelFetch(outlines, ivec2(gl_FragCoord.xy), 0).x < 1.0) {
        discard;
    }
}
