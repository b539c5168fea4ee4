// One stroke or dab on its way from a seed to the page. All lengths are in pixels.
#include "strokes/demand.glsl"
#include "strokes/record.glsl"

uniform usampler2D records;
uniform vec2 targetSize;

struct Mark {
    vec2 shift; // Of its middle from the seed.
    vec2 axis;
    float bend; // Its curvature, positive to the left.
    vec2 size;  // Length and width. A mark without length is dropped.
    vec2 flip;  // Mirrors the tip.
    vec3 color;
    float opacity;
    float priority;
    vec2 slip;      // From a pixel of the stroke to where it reads the tone, so that strokes end raggedly.
    float depthGap; // A surface further than this from the seed's depth is another one.
};

ivec2 withinTarget(ivec2 pixel) {
    return clamp(pixel, ivec2(0), ivec2(targetSize) - 1);
}

Record recordAt(ivec2 pixel) {
    return unpackRecord(texelFetch(records, withinTarget(pixel), 0));
}

vec2 leftOf(vec2 direction) {
    return vec2(-direction.y, direction.x);
}

vec2 turned(vec2 direction, float angle) {
    return cos(angle) * direction + sin(angle) * leftOf(direction);
}

// The point of an arc at a distance from its middle, from that middle.
vec2 alongArc(vec2 axis, float bend, float way) {
    float turn = 0.5 * bend * way;
    return turned(axis, turn) * way * (1.0 - turn * turn / 6.0);
}

// How much the depth can change over one pixel of this surface.
float depthPerPixel(Record record) {
    float facing = sqrt(max(1.0 - dot(record.normal, record.normal), 0.01));
    return pixelSizeAt(vec3(0.0, 0.0, -record.depth)) / facing;
}
