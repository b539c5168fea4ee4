// Finds edges with the 3 x 3 Laplacian of depth and normals, after Jalgard and Abramian. It stands in for find.frag.
// Unlike that, it draws every edge above a threshold alike, and tight curves as well as folds.
#include "outline/sow.glsl"

uniform float creaseCosine;

// The weight of the line through one sample, from 0 to 1 and beyond as its part asks; and its kind.
vec2 edgeAt(vec2 at) {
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
    vec4 bold = boldWeightsOf(middle.id);
    float edge = smoothstep(0.6, 1.0, abs(ofDepth) + ofNormals) * step(-1.0, ofDepth);
    float hiding = smoothstep(0.3, 1.0, ofDepth);
    float weight = edge * mix(fineWeightsOf(middle.id).x * bold.w, bold.x, hiding) * traitsAt(at, middle.id).weight;
    return vec2(weight, float(hiding > 0.5 ? outerKind : edgeKind));
}

void main() {
    vec3 sum = vec3(0.0);
    vec2 boldest = vec2(0.0);
    vec2 front = vec2(0.0);
    for (int index = 0; index < SAMPLES * SAMPLES; ++index) {
        ivec2 inPixel = ivec2(index % SAMPLES, index / SAMPLES);
        vec2 at = vec2(ivec2(gl_FragCoord.xy) * SAMPLES + inPixel) + 0.5;
        vec2 line = edgeAt(at);
        sum += line.x * vec3(vec2(inPixel) / float(SAMPLES), 1.0);
        front = line.x > boldest.x ? at : front;
        boldest = line.x > boldest.x ? line : boldest;
    }
    vec2 texel = float(SAMPLES) / vec2(textureSize(geometry, 0));
    vec3 one = textureLod(shading, (gl_FragCoord.xy + vec2(1.5, 1.0)) * texel, 0.0).zyw;
    vec3 other = textureLod(shading, (gl_FragCoord.xy - vec2(1.5, 1.0)) * texel, 0.0).zyw;
    vec3 surroundings = vec3(max(one.x, other.x), min(one.yz, other.yz));
    sow(sum.xy / max(sum.z, 1e-12), sampleAt(front), boldest.x, int(boldest.y), vec2(1.0, 0.0), surroundings);
    if (boldest.x == 0.0) {
        discard;
    }
}
