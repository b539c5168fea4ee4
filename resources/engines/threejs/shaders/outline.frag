// Draws the outlines alone, with their depth. Its buffers have two by two samples for each pixel, the first at its centre.
#include "params.glsl"

uniform sampler2D records;
uniform sampler2D depths;
uniform sampler2D parts; // The rest of each part's record, by its number.
uniform mat4 viewFromClip;
uniform mat4 worldFromView;
uniform vec4 keyAndBoldest;
uniform float logDepthRange; // 0 unless the depth buffer is logarithmic.
uniform vec4 fogColorAndDensity;
uniform vec2 fogRange;

ivec2 sampleNear(vec2 place) {
    return ivec2(place * vec2(textureSize(records, 0)) - 0.5);
}

// With a logarithmic buffer, the nearness itself.
float storedDepth(vec2 place) {
    float stored = texelFetch(depths, sampleNear(place), 0).x;
    return logDepthRange > 0.0 ? (stored < 1.0 ? 1.0 / (exp2(stored * logDepthRange) - 1.0) : 0.0) : stored;
}

const float samplesPerPixel = 2.0;

vec4 surfaceAt(vec2 place) {
    vec4 recorded = texelFetch(records, sampleNear(place), 0);
    return vec4(floor(0.5 * recorded.x), recorded.yzw);
}

vec4 recordAt(vec2 place, float depth) {
    float number = texelFetch(records, sampleNear(place), 0).x;
    return vec4(number, texelFetch(parts, ivec2(0.5 * number, 0), 0).xyz);
}

#include "engine/outline.glsl"

void main() {
    Lens lens;
    lens.size = vec2(textureSize(records, 0) / 2);
    lens.perspective = viewFromClip[2].w != 0.0;
    vec4 near = viewFromClip * vec4(-1.0, -1.0, -1.0, 1.0);
    vec4 far = viewFromClip * vec4(1.0);
    lens.viewFromPixel = vec4((far.xy - near.xy) / lens.size, near.xy);
    lens.farDepth = -far.z;
    lens.depthTerms = lens.perspective ? vec3(far.w - near.w, near.w, 1.0) : vec3(far.z - near.z, near.z - far.z, 1.0);
    lens.depthTerms = logDepthRange > 0.0 ? vec3(1.0, 0.0, 0.0) : lens.depthTerms;
    lens.toKey = keyAndBoldest.xyz * mat3(worldFromView);
    lens.subjectDepth = dot(worldFromView[3].xyz - scene_subject.xyz, worldFromView[2].xyz);
    lens.worldX = transpose(worldFromView)[0];
    lens.worldY = transpose(worldFromView)[1];
    lens.worldZ = transpose(worldFromView)[2];
    lens.boldest = keyAndBoldest.w;

    vec3 drawn = outlineAt(lens, gl_FragCoord.xy);
    vec4 color = outlineColor(lens, gl_FragCoord.xy, drawn, true);
    float depth = depthOf(lens, drawn.z);
    float fog = max(1.0 - exp(-pow(fogColorAndDensity.w * abs(depth), 2.0)), smoothstep(fogRange.x, fogRange.y, depth));
    bool isPage = outline_paper && nearnessAt(lens, gl_FragCoord.xy) == 0.0;
    gl_FragColor = vec4(mix(linearOf(color.rgb), fogColorAndDensity.rgb, isPage || drawn.x == 0.0 ? 0.0 : fog), color.a);
    float stored = logDepthRange > 0.0 ? log2(1.0 + depth) / logDepthRange : (drawn.z - lens.depthTerms.y) / lens.depthTerms.x;
    gl_FragDepth = drawn.x > 0.0 ? stored : 1.0;
}
