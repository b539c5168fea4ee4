// Gives the disc at each point of the lines on a surface a texel of its own, in their order.
#include "outline/line_point.glsl"
#include "outline/line_sight.glsl"

uniform ivec2 tableSize;

flat out vec4 pointDisc;

void main() {
    Mark mark = markHere();
    pointDisc = vec4(mark.at + mark.sway, mark.nearness > 0.0 ? radiusShown(mark) : 0.0, mark.pen.y);
    vec2 texel = vec2(gl_VertexID % tableSize.x, gl_VertexID / tableSize.x) + 0.5;
    gl_Position = vec4(2.0 * texel / vec2(tableSize) - 1.0, 0.0, 1.0);
}
