// Lays the outlines on the picture, under whatever is seen through in front of them.
#include "params.glsl"

uniform sampler2D picture;
uniform sampler2D lines;
uniform sampler2D veils; // Premultiplied.
uniform bool hasVeils;
varying vec2 place;

void main() {
    vec4 line = texture(lines, place);
    vec4 veil = hasVeils ? texture(veils, place) : vec4(0.0);
    gl_FragColor = mix(texture(picture, place), vec4(veil.rgb + line.rgb * max(1.0 - veil.a, 0.0), 1.0), line.a);
#include <tonemapping_fragment>
#include <colorspace_fragment>
}
