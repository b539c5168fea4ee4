// Marks the points of lines on a surface.
#include "outline/line_point.glsl"

out Mark pointMark;
out float goesOn;
out float buried;

void main() {
    pointMark = markHere();
#ifdef HIDDEN
    buried = 0.0;
#else
    buried = pointMark.nearness < sampleAt(pointMark.at * float(SAMPLES)).nearness - 8.0 * pointMark.slack ? 1.0 : 0.0;
#endif
    goesOn = courseAndTip.xyz == vec3(0.0) ? 0.0 : 1.0;
}
