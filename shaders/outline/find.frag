// Turns the edges within each pixel into one seed. SAMPLES is the geometry buffer's samples along a pixel's side.
// Pixels away from any edge are discarded, so that the depth buffer marks the others.
#include "outline/sow.glsl"

uniform float creaseCosine;

// Each from 0 to 1, for the clearest edge in the pixel.
struct Signs {
    float silhouette;
    float hiding; // The gap is too wide for two surfaces that touch.
    float crease;
    float step;
    float seam;     // Between two parts.
    float crossing; // Two sheets meet at an angle.
};

struct Edges {
    vec3 sum; // Weighted offsets, and the weight.
    vec2 counts; // Of the edges with a gap, and of the others.
    Signs signs;
    Sample front; // Of the nearest edge,
    uint traits;
    int behind;  // and the id across it.
    int laterId; // The largest id on either side.
    bool border; // Whether another part comes within half a pixel.
    uint anyTraits;
};

float stepWeight(Sample a, Sample b, Sample c, Sample d, float gap, float bend) {
#ifdef STEPS
    return ledgeWeight(a.normal, b.normal, c.normal, d.normal, gap, bend);
#else
    return 0.0;
#endif
}

// Two sheets meet at an angle, or two wires lie side by side.
float sheetsPart(Traits b, Traits c, float agreement) {
#ifdef TRAITS
    return areApart(b.sheet, c.sheet) && (outline_withinMesh && agreement < sheetsCrossBelow || b.isWire && c.isWire) ? 1.0 : 0.0;
#else
    return 0.0;
#endif
}

void examine(inout Edges edges, vec2 first, vec2 inPixel, vec2 stride) {
    Sample a = sampleAt(first + (inPixel - stride));
    Sample b = sampleAt(first + inPixel);
    Sample c = sampleAt(first + (inPixel + stride));
    Sample d = sampleAt(first + (inPixel + 2.0 * stride));
    uint ofB = packedTraitsAt(first + inPixel, b.id);
    uint ofC = packedTraitsAt(first + (inPixel + stride), c.id);

    float nearness = max(b.nearness, c.nearness);
    float pixelDepth = pixelSize * pixelScale * (perspective ? max(nearness, 1e-20) : 1.0);
    float gap = depthBreak(vec4(a.nearness, b.nearness, c.nearness, d.nearness)) / pixelDepth;
    bool skyline = (b.id == 0) != (c.id == 0);
    // Samples beyond another edge say nothing about this one.
    bool whole = a.id == b.id && c.id == d.id;
    float fold = creaseWeight(whole ? a.normal : b.normal, b.normal, c.normal, whole ? d.normal : c.normal, creaseCosine);
    float agreement = dot(b.normal, c.normal);

    Signs signs;
    signs.silhouette = skyline ? 1.0 : silhouetteWeight(gap);
    signs.hiding = skyline || gap > 3.0 ? 1.0 : 0.0;
    signs.seam = b.id != c.id ? 1.0 : 0.0;
    signs.crease = b.id == 0 || b.id != c.id ? 0.0 : fold;
    float bend = abs(d.nearness - c.nearness - b.nearness + a.nearness) / pixelDepth;
    signs.step = min(b.id, c.id) == 0 ? 0.0 : stepWeight(a, b, c, d, gap, bend);
    signs.crossing = max(agreement < partsCrossBelow ? signs.seam : 0.0, sheetsPart(unpackTraits(ofB), unpackTraits(ofC), agreement));
    float fine = max(max(signs.seam, signs.crease), max(signs.step, signs.crossing));
    edges.signs = Signs(max(edges.signs.silhouette, signs.silhouette), max(edges.signs.hiding, signs.hiding),
                        max(edges.signs.crease, signs.crease), max(edges.signs.step, signs.step),
                        max(edges.signs.seam, signs.seam), max(edges.signs.crossing, signs.crossing));

    float weight = max(signs.silhouette, 0.3 * fine);
    vec2 offset = (inPixel + 0.5 * stride) / float(SAMPLES);
    edges.sum += vec3(offset, 1.0) * weight * weight;
    edges.counts += max(signs.silhouette, fine) > 0.3 ? vec2(signs.hiding, 1.0 - signs.hiding) : vec2(0.0);
    if (weight > 0.0 && nearness > edges.front.nearness) {
        bool second = c.nearness > b.nearness;
        edges.front = second ? c : b;
        // Either face of a crease may be the nearer one, so the pen must not go by that.
        edges.front.normal = signs.hiding > 0.0 ? edges.front.normal : normalize(a.normal + d.normal + 1e-6);
        edges.traits = second ? ofC : ofB;
        edges.behind = second ? b.id : c.id;
    }
    edges.laterId = max(edges.laterId, weight > 0.0 ? max(b.id, c.id) : 0);
    edges.anyTraits |= ofB | ofC;
    edges.border = edges.border || a.id != b.id;
}

void examineBothWays(inout Edges edges, vec2 first, vec2 inPixel) {
    examine(edges, first, inPixel, vec2(1.0, 0.0));
    examine(edges, first, inPixel, vec2(0.0, 1.0));
}

// The weight and the kind of the bolder line.
vec2 bolder(vec2 line, float weight, int kind) {
    return weight > line.x ? vec2(weight, float(kind)) : line;
}

vec2 lineOf(Edges edges) {
    Signs signs = edges.signs;
    // Where two parts touch, neither is in front, so the one that was added later decides, as a label does.
    int owner = signs.silhouette > 0.2 ? edges.front.id : edges.laterId;
    vec4 bold = boldWeightsOf(owner);
    vec4 fine = fineWeightsOf(owner) * bold.w;
    bool isOneObject = objectOf(edges.front.id) == objectOf(edges.behind);
    bool isOpen = unpackTraits(edges.traits).isOpen;
    int hidingKind = isOpen ? borderKind : (isOneObject ? innerKind : outerKind);
    float hidingWeight = isOpen ? bold.z : (isOneObject ? bold.y : bold.x);
    // A silhouette is never finer than a crease, or it would fade where it runs into one.
    float least = signs.hiding * max(signs.seam, signs.crease) * bold.w;
    vec2 line = vec2(max(signs.silhouette, least) * hidingWeight, float(hidingKind));

    float touching = 1.0 - signs.hiding;
    bool isMaterialBorder = isOneObject && signs.crossing == 0.0;
    line = bolder(line, signs.step * fine.y * (isOneObject ? 1.0 : touching), stepKind);
    line = bolder(line, touching * signs.crease * fine.x, edgeKind);
    line = bolder(line, touching * (isMaterialBorder ? signs.seam * fine.w : 0.0), materialKind);
    return bolder(line, touching * (isMaterialBorder ? 0.0 : max(signs.seam, signs.crossing) * fine.z), intersectionKind);
}

void main() {
    Edges edges = Edges(vec3(0.0), vec2(0.0), Signs(0.0, 0.0, 0.0, 0.0, 0.0, 0.0), Sample(0.0, vec3(0.0, 0.0, 1.0), 0),
                        packTraits(Traits(0.0, false, false, 1.0)), 0, 0, false, 0u);
    vec2 first = floor(gl_FragCoord.xy) * float(SAMPLES) + 0.5;
    // Written out, since in a loop each sample would be read and unpacked again for every edge that it is near.
    examineBothWays(edges, first, vec2(0.0, 0.0));
#if SAMPLES == 2
    examineBothWays(edges, first, vec2(1.0, 0.0));
    examineBothWays(edges, first, vec2(0.0, 1.0));
    examineBothWays(edges, first, vec2(1.0, 1.0));
#endif
    vec2 offset = edges.sum.xy / max(edges.sum.z, 1e-12);
    vec2 line = lineOf(edges);
    float run = (edges.counts.x > 0.0 ? edges.counts.x : edges.counts.y) / float(SAMPLES);
    sow(offset, edges.front, line.x * unpackTraits(edges.traits).weight, int(line.y),
        vec2(run, unpackTraits(edges.anyTraits).isWire ? run : 0.0), surroundingsOf(gl_FragCoord.xy + offset));
    if (edges.sum.z == 0.0 && !edges.border) {
        discard;
    }
}
