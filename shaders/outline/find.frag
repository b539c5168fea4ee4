// Turns the edges within each pixel into one seed. SAMPLES is the geometry buffer's samples along a pixel's side.
#include "params.glsl"
#include "camera.glsl"
#include "outline/edge.glsl"
#include "outline/sample.glsl"

uniform usampler2D geometry;
uniform sampler2D shading;
uniform sampler2D parts; // By id, 256 to a row: the weights of silhouettes and creases.
uniform float creaseCosine;

out vec4 seed;

struct Edges {
    vec3 sum; // Weighted offsets, and the weight.
    float silhouette;
    float crease;
    vec2 across; // Towards the nearer side.
    int id;      // Of the nearest part.
    float nearness;
};

Sample sampleAt(ivec2 at) {
    return unpackSample(texelFetch(geometry, clamp(at, ivec2(0), textureSize(geometry, 0) - 1), 0).xy);
}

void examine(inout Edges edges, ivec2 first, ivec2 inPixel, ivec2 stride) {
    ivec2 at = first + inPixel;
    Sample a = sampleAt(at - stride);
    Sample b = sampleAt(at);
    Sample c = sampleAt(at + stride);
    Sample d = sampleAt(at + 2 * stride);

    float nearness = max(b.nearness, c.nearness);
    float pixelDepth = pixelSize * pixelScale * (perspective ? max(nearness, 1e-20) : 1.0);
    float gap = depthBreak(vec4(a.nearness, b.nearness, c.nearness, d.nearness)) / pixelDepth;
    bool skyline = (b.id == 0) != (c.id == 0);
    float silhouette = skyline ? 1.0 : silhouetteWeight(gap);
    // Samples beyond another edge say nothing about this one.
    bool whole = a.id == b.id && c.id == d.id;
    float fold = creaseWeight(whole ? a.normal : b.normal, b.normal, c.normal, whole ? d.normal : c.normal, creaseCosine);
    float crease = b.id != c.id ? 1.0 : (b.id == 0 ? 0.0 : fold);

    float weight = max(silhouette, 0.3 * crease);
    vec2 offset = (vec2(inPixel) + 0.5 + 0.5 * vec2(stride)) / float(SAMPLES) - 0.5;
    edges.sum += vec3(offset, 1.0) * weight * weight;
    edges.silhouette = max(edges.silhouette, silhouette);
    edges.crease = max(edges.crease, crease);
    edges.across += vec2(stride) * (c.nearness > b.nearness ? weight : -weight);
    bool nearest = weight > 0.0 && nearness > edges.nearness;
    edges.id = nearest ? (c.nearness > b.nearness ? c.id : b.id) : edges.id;
    edges.nearness = nearest ? nearness : edges.nearness;
}

vec2 shadingAt(vec2 pixel) {
    return textureLod(shading, pixel * float(SAMPLES) / vec2(textureSize(geometry, 0)), 0.0).xy;
}

void main() {
    Edges edges = Edges(vec3(0.0), 0.0, 0.0, vec2(0.0), 0, 0.0);
    ivec2 first = ivec2(gl_FragCoord.xy) * SAMPLES;
    for (int index = 0; index < SAMPLES * SAMPLES; ++index) {
        ivec2 inPixel = ivec2(index % SAMPLES, index / SAMPLES);
        examine(edges, first, inPixel, ivec2(1, 0));
        examine(edges, first, inPixel, ivec2(0, 1));
    }
    vec2 offset = edges.sum.xy / max(edges.sum.z, 1e-12);
    vec2 weights = texelFetch(parts, ivec2(edges.id & 255, edges.id >> 8), 0).xy;
    float weight = weights.x * max(edges.silhouette, edges.crease * outline_crease * weights.y);

    vec2 across = 1.5 * normalize(edges.across + vec2(1e-6, 0.0));
    vec2 nearSide = shadingAt(gl_FragCoord.xy + offset + across);
    vec2 farSide = shadingAt(gl_FragCoord.xy + offset - across);
    seed = vec4(offset, outlinePen(0.5 * outline_width * pixelScale * weight, vec2(nearSide.x, farSide.x), nearSide.y));
}
