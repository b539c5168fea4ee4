// Smooths the border between two parts where no outline hides it. The hatching has one sample in each pixel and the
// geometry four, so each sample between pixels takes the colour of the pixels that show the same part.
#include "outline/sample.glsl"

uniform sampler2D marks;

out vec4 color;

int idNear(vec2 pixel, vec2 samples) {
    return sampleAt(2.0 * pixel + (samples + 0.5)).id;
}

vec4 marksNear(vec2 pixel, vec2 pixels) {
    return texelFetch(marks, clamp(ivec2(pixel + pixels), ivec2(0), textureSize(marks, 0) - 1), 0);
}

// The colour of the sample half a pixel away, if it shows another part, less the pixel's own.
vec4 changeTowards(vec2 pixel, vec2 way) {
    int id = idNear(pixel, way);
    vec2 level = vec2(way.x, 0.0);
    vec2 upright = vec2(0.0, way.y);
    vec3 same = vec3(idNear(pixel, 2.0 * way) == id ? 1.0 : 0.0, idNear(pixel, 2.0 * level) == id ? 1.0 : 0.0,
                     idNear(pixel, 2.0 * upright) == id ? 1.0 : 0.0);
    float count = same.x + same.y + same.z;
    vec4 sum = same.x * marksNear(pixel, way) + same.y * marksNear(pixel, level) + same.z * marksNear(pixel, upright);
    bool differs = id != idNear(pixel, vec2(0.0)) && count > 0.0;
    return differs ? sum / count - marksNear(pixel, vec2(0.0)) : vec4(0.0);
}

vec4 changeAlong(vec2 pixel, vec2 way) {
    return changeTowards(pixel, way) + changeTowards(pixel, -way);
}

void main() {
    vec2 pixel = floor(gl_FragCoord.xy);
    vec4 straight = changeAlong(pixel, vec2(1.0, 0.0)) + changeAlong(pixel, vec2(0.0, 1.0));
    vec4 slanted = changeAlong(pixel, vec2(1.0, 1.0)) + changeAlong(pixel, vec2(1.0, -1.0));
    color = marksNear(pixel, vec2(0.0)) + straight / 8.0 + slanted / 16.0;
}
