// Covers the piece of line between two marks with a quad.
#include "outline/line_mark.glsl"

layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

uniform vec2 pictureSize;
uniform float mostBrushed;

in Mark pointMark[];
in float goesOn[];
in float buried[];

flat out Mark fromMark;
flat out Mark toMark;

void main() {
    float radius = max(pointMark[0].pen.x, pointMark[1].pen.x) * mostBrushed;
    // Half of all pieces lie on the far side. A short one cannot come to light between its ends.
    bool isBuried = buried[0] * buried[1] > 0.0 && distance(pointMark[0].at, pointMark[1].at) < 5.0;
    if (isBuried || goesOn[0] == 0.0 || radius < 0.02 || min(pointMark[0].nearness, pointMark[1].nearness) <= 0.0) {
        return;
    }
    vec2 from = pointMark[0].at + pointMark[0].sway;
    vec2 to = pointMark[1].at + pointMark[1].sway;
    vec2 along = normalize(to - from + vec2(1e-4, 0.0)) * (max(radius, 0.5) + 0.6);
    for (int corner = 0; corner < 4; ++corner) {
        vec2 at = (corner < 2 ? from - along : to + along) + vec2(-along.y, along.x) * ((corner & 1) == 0 ? 1.0 : -1.0);
        gl_Position = vec4(2.0 * at / pictureSize - 1.0, 0.0, 1.0);
        fromMark = pointMark[0];
        toMark = pointMark[1];
        EmitVertex();
    }
}
