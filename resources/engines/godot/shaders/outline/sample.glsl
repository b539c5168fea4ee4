// One sample of the geometry, which record.gdshader spreads over two viewports.
#include "digits.glsl"

uniform sampler2D geometry : filter_nearest;
uniform sampler2D normals : filter_nearest;

struct Sample {
    float nearness;
    vec3 normal;
    int id; // Of the object's part; 0 is the background.
};

Sample sampleAt(vec2 place) {
    ivec2 at = clamp(ivec2(place), ivec2(1), textureSize(geometry, 0) - 2);
    vec3 depth = digitsAt(geometry, at);
    vec3 form = digitsAt(normals, at);
    // No normal has this digit, but the white background has.
    if (form.x > 238.5) {
        return Sample(0.0, vec3(0.0, 0.0, 1.0), 0);
    }
    vec2 flattened = (form.xy - 119.0) * (1.6 / 119.0);
    float scale = 2.0 / (1.0 + dot(flattened, flattened));
    float nearness = nearnessAt(vec3(0.0, 0.0, -mix(depthRange.x, depthRange.y, depthOfDigits(depth))));
    return Sample(nearness, vec3(flattened * scale, scale - 1.0), int(form.z) + 240 * (int(depth.z) / 16));
}
