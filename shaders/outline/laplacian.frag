// Finds edges with the 3 x 3 Laplacian of depth and normals, after Jalgard and Abramian. It stands in for find.frag.
// Unlike that, it draws every edge above a threshold alike, and tight curves as well as folds.
#include "params.glsl"
#include "camera.glsl"
#include "outline/edge.glsl"
#include "outline/sample.glsl"
#include "outline/seed.glsl"

uniform sampler2D shading;
uniform sampler2D parts;
uniform float creaseCosine;

out uint seed;

// The weight of the line through one sample, from 0 to 1 and beyond as its part asks.
float edgeAt(vec2 at) {
    Sample middle = sampleAt(at);
    vec4 response = vec4(0.0);
    for (int tap = 0; tap < 9; ++tap) {
        Sample other = sampleAt(at + vec2(ivec2(tap % 3, tap / 3) - 1));
        response += vec4(middle.normal - other.normal, middle.nearness - other.nearness);
    }
    // Nearness is linear across a plane, so none responds. A step responds three times over, and positive on its top.
    float pixelDepth = pixelSize * pixelScale * (perspective ? max(middle.nearness, 1e-20) : 1.0);
    float ofDepth = response.w / (3.0 * 8.0 * pixelDepth);
    float ofNormals = length(response.xyz) / (3.0 * sqrt(2.0 - 2.0 * creaseCosine));
    vec2 weights = texelFetch(parts, ivec2(middle.id & 255, middle.id >> 8), 0).xy;
    float edge = smoothstep(0.6, 1.0, abs(ofDepth) + ofNormals) * step(-1.0, ofDepth);
    return edge * weights.x * mix(outline_crease * weights.y, 1.0, smoothstep(0.3, 1.0, ofDepth));
}

void main() {
    vec3 sum = vec3(0.0);
    float boldest = 0.0;
    for (int index = 0; index < SAMPLES * SAMPLES; ++index) {
        ivec2 inPixel = ivec2(index % SAMPLES, index / SAMPLES);
        float weight = edgeAt(vec2(ivec2(gl_FragCoord.xy) * SAMPLES + inPixel) + 0.5);
        sum += weight * vec3(vec2(inPixel) / float(SAMPLES), 1.0);
        boldest = max(boldest, weight);
    }
    vec2 texel = float(SAMPLES) / vec2(textureSize(geometry, 0));
    vec3 one = textureLod(shading, (gl_FragCoord.xy + vec2(1.5, 1.0)) * texel, 0.0).zyw;
    vec3 other = textureLod(shading, (gl_FragCoord.xy - vec2(1.5, 1.0)) * texel, 0.0).zyw;
    float radius = thinnedRadius(0.5 * outline_width * pixelScale * boldest, min(one.z, other.z));
    vec2 pen = outlinePen(radius, max(one.x, other.x), min(one.y, other.y));
    seed = packSeed(vec4(sum.xy / max(sum.z, 1e-12), pen));
    if (boldest == 0.0) {
        discard;
    }
}
