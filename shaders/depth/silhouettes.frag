// Marks where one surface passes before another. It writes a weight and that times the nearer depth, twice: for a narrow
// blur and for a wide one.
#include "camera.glsl"
#include "depth/subject.glsl"

uniform sampler2D depths;

out vec4 silhouette;

float storedAt(ivec2 offset) {
    return texelFetch(depths, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(depths, 0) - 1), 0).x;
}

float shareOf(float stored) {
    float share = perspective ? stored * depthRange.x / mix(depthRange.y, depthRange.x, stored) : stored;
    return subjectDepthOf(mix(depthRange.x, depthRange.y, share));
}

// Stored depth is linear across a plane, so the slope on the near side tells where the surface would have gone on.
float breakTowards(ivec2 way) {
    float here = storedAt(ivec2(0));
    float beyond = storedAt(way);
    float expected = min(here + 2.0 * abs(here - storedAt(-way)), 1.0);
    return beyond == 1.0 && here < 1.0 ? 1.0 : smoothstep(0.015, 0.07, shareOf(beyond) - shareOf(expected));
}

void main() {
    float weight = length(vec2(breakTowards(ivec2(1, 0)) + breakTowards(ivec2(-1, 0)),
                               breakTowards(ivec2(0, 1)) + breakTowards(ivec2(0, -1))));
    silhouette = (weight * vec2(1.0, shareOf(storedAt(ivec2(0))))).xyxy;
}
