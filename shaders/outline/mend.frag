// Smooths the border between two parts where no outline hides it. The hatching has one sample in each pixel and the
// geometry four, so each sample between pixels takes the colour of the pixels that show the same part.
#include "outline/sample.glsl"

uniform usampler2D geometry;
uniform sampler2D marks;

out vec4 color;

int idAt(ivec2 at) {
    return unpackSample(texelFetch(geometry, clamp(at, ivec2(0), textureSize(geometry, 0) - 1), 0).xy).id;
}

// What a neighbour gives to a sample, and in `count` whether it gives anything.
vec4 offer(ivec2 pixel, int id, inout float count) {
    float same = idAt(2 * pixel) == id ? 1.0 : 0.0;
    count += same;
    return same * texelFetch(marks, clamp(pixel, ivec2(0), textureSize(marks, 0) - 1), 0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 own = texelFetch(marks, pixel, 0);
    color = vec4(0.0);
    for (int index = 0; index < 9; ++index) {
        ivec2 towards = ivec2(index % 3, index / 3) - 1;
        int id = idAt(2 * pixel + towards);
        float count = 0.0;
        vec4 sum = offer(pixel + towards, id, count) + offer(pixel + ivec2(towards.x, 0), id, count) +
                   offer(pixel + ivec2(0, towards.y), id, count);
        float weight = float((2 - abs(towards.x)) * (2 - abs(towards.y))) / 16.0;
        color += weight * (id == idAt(2 * pixel) || count == 0.0 ? own : sum / count);
    }
}
