// Turns a seed into a mark, with a style that defines: Mark styleMark(Seed seed)
#include "strokes/mark.glsl"

layout(location = 0) in vec2 place;
layout(location = 1) in vec3 facts; // Priority, depth and chance. See core/strokes/seeds.h.

uniform float pictureHeight;
uniform sampler2D colors;
uniform int slot;

out Placed {
    vec4 middleAndAxis;
    vec4 sizeAndFlip;
    vec4 paint;
    vec4 surface; // Priority, part, depth and depth gap.
    vec4 hand; // Slip, bend and chance.
} placed;

struct Seed {
    ivec2 pixel;
    Record record;
    vec3 color;
    float priority;
    uint key;
};

#include "style.glsl"

void main() {
    // Whole pixels are counted off last, so that every tile of a print rounds alike.
    vec2 inPicture = place * pictureHeight - fract(pixelOrigin);
    Seed seed;
    seed.pixel = ivec2(floor(inPicture) - floor(pixelOrigin));
    seed.record = recordAt(seed.pixel);
    seed.color = texelFetch(colors, withinTarget(seed.pixel), 0).rgb;
    seed.priority = max(facts.x, 1e-6);
    seed.key = uint(int(facts.z * 16777216.0));

    float outside = length(vec2(seed.pixel - withinTarget(seed.pixel)));
    bool hidden = facts.y != 0.0 && abs(facts.y - seed.record.depth) > (1.5 + outside) * depthPerPixel(seed.record);
    Mark mark = styleMark(seed);
    mark.size *= seed.record.slot == slot && !hidden ? 1.0 : 0.0;

    placed.middleAndAxis = vec4(vec2(seed.pixel) + fract(inPicture) + mark.shift, mark.axis);
    placed.sizeAndFlip = vec4(mark.size, mark.flip);
    placed.paint = vec4(mark.color, mark.opacity);
    placed.surface = vec4(mark.priority, float(seed.record.part), seed.record.depth, mark.depthGap);
    placed.hand = vec4(mark.slip, mark.bend, facts.z);
}
