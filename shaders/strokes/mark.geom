// Draws a mark out into a strip along its arc.
#include "strokes/mark.glsl"

layout(points) in;
layout(triangle_strip, max_vertices = 14) out;

in Placed {
    vec4 middleAndAxis;
    vec4 sizeAndFlip;
    vec4 paint;
    vec4 surface;
    vec4 hand;
} placed[];

out vec2 inTip;
flat out vec4 paint;
flat out vec4 surface;
flat out vec4 touch;

void main() {
    vec2 size = placed[0].sizeAndFlip.xy;
    vec2 axis = placed[0].middleAndAxis.zw;
    float bend = placed[0].hand.z;
    // A hairline is drawn wider and fainter, or it would break up.
    vec2 drawn = max(size, 1.2);
    vec2 reach = 0.5 * drawn + 0.7;
    // Enough pieces to stay within a third of a pixel of the arc.
    int pieces = clamp(int(ceil(size.x * sqrt(abs(bend) * 0.375))), 1, 6);
    int corners = size.x > 0.0 ? 2 * pieces + 2 : 0;
    for (int corner = 0; corner < corners; ++corner) {
        vec2 local = reach * (2.0 * vec2(float(corner >> 1) / float(pieces), corner & 1) - 1.0);
        vec2 onArc = placed[0].middleAndAxis.xy + alongArc(axis, bend, local.x);
        vec2 pixel = onArc + leftOf(turned(axis, bend * local.x)) * local.y;
        gl_Position = vec4(2.0 * pixel / targetSize - 1.0, 0.0, 1.0);
        inTip = 0.5 + 0.5 * placed[0].sizeAndFlip.zw * local / drawn;
        paint = vec4(placed[0].paint.rgb, placed[0].paint.a * size.x * size.y / (drawn.x * drawn.y));
        surface = placed[0].surface;
        touch = vec4(placed[0].hand.xy, tipLevel(drawn.y), placed[0].hand.w);
        EmitVertex();
    }
}
