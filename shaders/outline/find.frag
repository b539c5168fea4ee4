// Turns the edges within each pixel into one seed. SAMPLES is the geometry buffer's samples along a pixel's side.
// Pixels away from any edge are discarded, so that the depth buffer marks the others.
#include "params.glsl"
#include "camera.glsl"
#include "outline/edge.glsl"
#include "outline/sample.glsl"
#include "outline/seed.glsl"

uniform sampler2D shading;
uniform sampler2D parts; // By id, 256 to a row: the weights of silhouettes and creases.
uniform float creaseCosine;

out uint seed;

struct Edges {
    vec3 sum; // Weighted offsets, and the weight.
    float silhouette;
    float crease;
    int id;      // Of the nearest part.
    float nearness;
    int laterId; // The largest id on either side.
    bool border; // Whether another part comes within half a pixel.
};

void examine(inout Edges edges, vec2 first, vec2 inPixel, vec2 stride) {
    Sample a = sampleAt(first + (inPixel - stride));
    Sample b = sampleAt(first + inPixel);
    Sample c = sampleAt(first + (inPixel + stride));
    Sample d = sampleAt(first + (inPixel + 2.0 * stride));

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
    vec2 offset = (inPixel + 0.5 * stride) / float(SAMPLES);
    edges.sum += vec3(offset, 1.0) * weight * weight;
    edges.silhouette = max(edges.silhouette, silhouette);
    edges.crease = max(edges.crease, crease);
    bool nearest = weight > 0.0 && nearness > edges.nearness;
    edges.id = nearest ? (c.nearness > b.nearness ? c.id : b.id) : edges.id;
    edges.nearness = nearest ? nearness : edges.nearness;
    edges.laterId = max(edges.laterId, weight > 0.0 ? max(b.id, c.id) : 0);
    edges.border = edges.border || a.id != b.id;
}

void examineBothWays(inout Edges edges, vec2 first, vec2 inPixel) {
    examine(edges, first, inPixel, vec2(1.0, 0.0));
    examine(edges, first, inPixel, vec2(0.0, 1.0));
}

// Matte tone, light and weight.
vec3 shadingAt(vec2 pixel) {
    ivec2 size = textureSize(shading, 0);
    vec2 at = pixel * float(size.x * SAMPLES / textureSize(geometry, 0).x);
    return texelFetch(shading, clamp(ivec2(at), ivec2(0), size - 1), 0).zyw;
}

vec2 weightsOf(int id) {
    return texelFetch(parts, ivec2(id & 255, id >> 8), 0).xy;
}

void main() {
    Edges edges = Edges(vec3(0.0), 0.0, 0.0, 0, 0.0, 0, false);
    vec2 first = floor(gl_FragCoord.xy) * float(SAMPLES) + 0.5;
    // Written out, since in a loop each sample would be read and unpacked again for every edge that it is near.
    examineBothWays(edges, first, vec2(0.0, 0.0));
#if SAMPLES == 2
    examineBothWays(edges, first, vec2(1.0, 0.0));
    examineBothWays(edges, first, vec2(0.0, 1.0));
    examineBothWays(edges, first, vec2(1.0, 1.0));
#endif
    vec2 offset = edges.sum.xy / max(edges.sum.z, 1e-12);
    // Where two parts touch, neither is in front, so the one that was added later decides, as a label does.
    vec2 weights = weightsOf(edges.silhouette > 0.2 ? edges.id : edges.laterId);
    float weight = weights.x * max(edges.silhouette, edges.crease * outline_crease * weights.y);

    vec3 surroundings = vec3(0.0, 1.0, 1.0);
    for (int corner = 0; corner < 4; ++corner) {
        vec3 side = shadingAt(gl_FragCoord.xy + (offset + 2.0 * vec2(ivec2(corner & 1, corner >> 1)) - 1.0));
        surroundings = vec3(max(surroundings.x, side.x), min(surroundings.yz, side.yz));
    }
    float radius = thinnedRadius(0.5 * outline_width * pixelScale * weight, surroundings.z);
    seed = packSeed(vec4(offset, outlinePen(radius, surroundings.x, surroundings.y)));
    if (edges.sum.z == 0.0 && !edges.border) {
        discard;
    }
}
