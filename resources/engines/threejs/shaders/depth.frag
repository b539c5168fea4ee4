// Clears a target, and gives it the depth of the outlines.
#include "params.glsl"

uniform sampler2D depths;
varying vec2 place;

void main() {
    gl_FragColor = vec4(0.0);
    gl_FragDepth = texture(depths, place).x;
}
