// Marks the points of lines on a surface.
#include "outline/line_point.glsl"

out Mark pointMark;
out float goesOn;

void main() {
    pointMark = markHere();
    goesOn = courseAndTip.xyz == vec3(0.0) ? 0.0 : 1.0;
}
