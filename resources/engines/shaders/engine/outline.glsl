// Outlines in one pass over the scene's depth. Edges between neighbouring pixels are sought within the pen's reach.
// For a place from 0 to 1 across the picture, the engine defines:
//   storedDepth(place)       as its depth buffer holds it
//   recordAt(place, depth)   as engine/record.glsl describes it, unless something nearer hides that
//   surfaceAt(place)         as that file describes it, at a pixel's middle or halfway to the next
// and samplesPerPixel, along one side. With UNRECORDED it has outlines on meshes of which it knows only the depth.
#include "engine/part.glsl"
#include "engine/pen.glsl"
#include "hatch/ruling.glsl"

struct Lens {
    vec2 size;
    vec4 viewFromPixel; // A factor and an offset; with perspective, at a depth of 1.
    vec3 depthTerms;    // A factor and an offset that turn a stored depth into nearness, and the stored depth of the sky.
    float farDepth;
    bool perspective;
    vec3 toKey; // Towards the main light, in view space.
    float subjectDepth;
    vec4 worldX; // The rows of the matrix from view space into the world.
    vec4 worldY;
    vec4 worldZ;
    float boldest; // The largest weight of any object.
};

vec2 placeOf(Lens lens, vec2 pixel) {
    return clamp(pixel, vec2(0.5, 0.5), lens.size - 0.5) / lens.size;
}

// Falls with depth, is linear across any plane on screen, and is 0 only for the sky.
float nearnessAt(Lens lens, vec2 pixel) {
    float stored = storedDepth(placeOf(lens, pixel));
    return stored == lens.depthTerms.z ? 0.0 : max(lens.depthTerms.x * stored + lens.depthTerms.y, 1e-12);
}

float depthOf(Lens lens, float nearness) {
    return lens.perspective ? 1.0 / max(nearness, 1e-12) : lens.farDepth - nearness;
}

// The step in nearness that a gap of one pixel makes.
float pixelDepthAt(Lens lens, float nearness) {
    return abs(lens.viewFromPixel.y) * (lens.perspective ? max(nearness, 1e-12) : 1.0);
}

#ifdef UNRECORDED
// Along each axis the gentler side counts, as the other may be an edge.
vec3 normalFromDepth(Lens lens, vec2 pixel) {
    vec3 sides = vec3(0.0, 0.0, 0.0);
    vec2 slopes = vec2(0.0, 0.0);
    for (int tap = 0; tap < 6; tap++) {
        sides = vec3(sides.yz, nearnessAt(lens, pixel + (tap < 3 ? vec2(float(tap - 1), 0.0) : vec2(0.0, float(tap - 4)))));
        float slope = abs(sides.y - sides.x) < abs(sides.z - sides.y) ? sides.y - sides.x : sides.z - sides.y;
        slopes = tap < 3 ? vec2(slope, 0.0) : vec2(slopes.x, slope);
    }
    slopes /= lens.viewFromPixel.xy;
    vec2 inView = pixel * lens.viewFromPixel.xy + lens.viewFromPixel.zw;
    return normalize(vec3(-slopes, lens.perspective ? sides.y - dot(slopes, inView) : 1.0));
}
#endif

// The normal of a surface, and the number of its part.
vec4 facetOf(vec4 surface) {
    vec2 flattened = surface.yz * flatNormalRange;
    float scale = 2.0 / (1.0 + dot(flattened, flattened));
    return vec4(flattened * scale, scale - 1.0, surface.x);
}

// All that is known of one pixel.
struct Probe {
    float nearness;
    vec4 record;
    vec4 facet;
    float sheet;
};

Probe noProbe() {
    Probe probe;
    probe.nearness = 0.0;
    probe.record = vec4(0.0, 0.0, 0.0, 0.0);
    probe.facet = vec4(0.0, 0.0, 1.0, 0.0);
    probe.sheet = 0.0;
    return probe;
}

Probe probeAt(Lens lens, vec2 pixel) {
    vec2 place = placeOf(lens, pixel);
    vec4 surface = surfaceAt(place);
    Probe probe;
    probe.nearness = nearnessAt(lens, pixel);
    probe.record = recordAt(place, depthOf(lens, probe.nearness)) * sign(probe.nearness);
    probe.facet = vec4(facetOf(surface).xyz, floor(0.5 * probe.record.x + 0.1));
    probe.sheet = surface.x == probe.facet.w ? surface.w : 0.0;
#ifdef UNRECORDED
    if (probe.facet.w == UNRECORDED) {
        probe.facet.xyz = normalFromDepth(lens, pixel);
    }
#endif
    return probe;
}

// Four pixels in a row, and the samples halfway between them. An edge is sought between b and c.
struct Row {
    Probe a;
    Probe b;
    Probe c;
    Probe d;
    vec4 beforeB;
    vec4 between;
    vec4 afterC;
};

Row noRow() {
    Row row;
    row.a = noProbe();
    row.b = row.a;
    row.c = row.a;
    row.d = row.a;
    row.beforeB = row.a.facet;
    row.between = row.a.facet;
    row.afterC = row.a.facet;
    return row;
}

// Moves on so that b lies at `pixel`.
Row advanced(Lens lens, Row last, vec2 pixel, vec2 way) {
    Row row;
    row.a = last.b;
    row.b = last.c;
    row.c = last.d;
    row.d = probeAt(lens, pixel + 2.0 * way);
    row.beforeB = last.between;
    row.between = last.afterC;
    row.afterC = facetOf(surfaceAt(placeOf(lens, pixel + 1.5 * way)));
#ifdef UNRECORDED
    row.afterC = row.c.facet.w == UNRECORDED ? row.c.facet : row.afterC;
#endif
    return row;
}

// Samples beyond another edge say nothing about this one.
float foldWeight(vec4 a, vec4 b, vec4 c, vec4 d) {
    bool isWhole = a.w == b.w && c.w == d.w;
    float weight = creaseWeight(isWhole ? a.xyz : b.xyz, b.xyz, c.xyz, isWhole ? d.xyz : c.xyz, cos(radians(outline_creaseAngle)));
    return b.w == c.w && b.w > 0.0 ? weight : 0.0;
}

struct Edge {
    float weight;
    float along; // From one pixel to the next.
    vec4 owner;
    vec2 inside; // A pixel of the owner,
    float nearness; // and its nearness.
    vec3 normal;
    float otherTone; // Of what lies on the other side.
};

float ownToneOf(vec4 record) {
    return record.x > 0.0 ? fract(record.w / 64.0) * 64.0 / 63.0 : 1.0;
}

// The weight of the finer kinds of line where no surface hides another. `slopes` count in pixels for each step.
float touchingWeight(Row row, vec3 slopes, float fold, float intersection) {
    float agreement = dot(row.b.facet.xyz, row.c.facet.xyz);
    if (row.b.facet.w != row.c.facet.w) {
        bool isAngled = min(row.b.facet.w, row.c.facet.w) > 0.0 ? agreement < partsCrossBelow : abs(slopes.x - slopes.z) > 0.35;
        return isAngled || abs(slopes.y - 0.5 * (slopes.x + slopes.z)) > 0.3 ? intersection : outline_material;
    }
    // The sheets wrap around.
    bool isCrossing = outline_withinMesh && agreement < sheetsCrossBelow && areApart(row.b.sheet, row.c.sheet) &&
                      abs(row.b.sheet - row.c.sheet) < 951.0;
    return max(fold * outline_edge, isCrossing ? intersection : 0.0);
}

// `pixel` is b's.
Edge edgeOf(Lens lens, Row row, vec2 pixel, vec2 way) {
    vec4 nearness = vec4(row.a.nearness, row.b.nearness, row.c.nearness, row.d.nearness);
    float pixelDepth = pixelDepthAt(lens, max(nearness.y, nearness.z)) * lens.size.y / 1080.0;
    vec3 slopes = (nearness.yzw - nearness.xyz) / pixelDepth;
    bool isSkyline = (nearness.y == 0.0) != (nearness.z == 0.0);
    float gap = isSkyline ? 1e3 : depthBreak(nearness) / pixelDepth;
    float silhouette = silhouetteWeight(gap);
    bool isSeam = row.b.facet.w != row.c.facet.w;
    // Where two parts touch, neither is in front, so the later one decides, as a label does.
    bool isFirst = silhouette > 0.2 ? nearness.y > nearness.z : row.b.record.x > row.c.record.x;

    Edge edge;
    edge.owner = isFirst ? row.b.record : row.c.record;
    edge.normal = isFirst ? row.b.facet.xyz : row.c.facet.xyz;
    edge.inside = isFirst ? pixel : pixel + way;
    edge.nearness = isFirst ? nearness.y : nearness.z;
    edge.otherTone = isSkyline && outline_paper ? background_tone : ownToneOf(isFirst ? row.c.record : row.b.record);
    if (edge.owner.x == 0.0 && silhouette > 0.2 && abs(isFirst ? slopes.x : slopes.z) < 0.7 * abs(slopes.y)) {
        // Anti-aliasing moves the scene's depth against the records by up to a pixel.
        edge.owner = isFirst ? row.a.record : row.d.record;
        edge.normal = isFirst ? row.a.facet.xyz : row.d.facet.xyz;
    }
    // Either face of a crease may be the nearer one, so the pen must not go by that.
    edge.normal = gap > 3.0 || min(row.b.facet.w, row.c.facet.w) == 0.0 ? edge.normal : row.b.facet.xyz + row.c.facet.xyz;

    vec2 folds = vec2(foldWeight(row.beforeB, row.b.facet, row.between, row.c.facet),
                      foldWeight(row.b.facet, row.between, row.c.facet, row.afterC));
    float fold = isSeam ? 0.0 : max(folds.x, folds.y);
    float likeB = dot(row.between.xyz, row.b.facet.xyz - row.c.facet.xyz);
    float side = isSeam ? float(row.between.w == row.b.facet.w) - float(row.between.w == row.c.facet.w) : sign(likeB);
    edge.along = 0.5 + 0.25 * side * (samplesPerPixel - 1.0);

    float intersection = outline_intersection * floor(edge.owner.z / 64.0) / 7.0;
    float hiding = isSeam ? outline_outer : outline_inner;
    // A silhouette is never finer than a crease, or it would fade where it runs into one.
    float fine = gap > 3.0 ? (isSeam ? 1.0 : fold) * hiding : touchingWeight(row, slopes / length(way), fold, intersection);
    if (!isSeam) {
        float rise = abs(slopes.y - 0.5 * (slopes.x + slopes.z)) - 0.25 * min(abs(slopes.x), abs(slopes.z));
        fine = max(fine, outline_step * ledgeWeight(row.beforeB.xyz, row.b.facet.xyz, row.c.facet.xyz, row.afterC.xyz, rise,
                                                    0.5 * abs(slopes.z - slopes.x)));
    }
    edge.weight = edge.owner.y * max(silhouette * hiding, fine * outline_crease * fract(edge.owner.z / 64.0) * 64.0 / 15.0);
    edge.weight *= sign(edge.owner.x);
    return edge;
}

// Most pixels lie on one smooth surface, or on none that is chosen, and need no search. Here and below, a loop reads
// in one place only, since a software renderer takes minutes to compile a shader that reads in many.
bool isNearEdge(Lens lens, vec2 pixel, float stride, int steps) {
    float leastBend = (outline_step > 0.0 ? 0.25 : 1.0) * lens.size.y / 1080.0;
    float leastAgreement = cos(0.4 * radians(outline_creaseAngle));
    Probe middle = noProbe();
    float opposite = 0.0;
    bool isNear = false;
    for (int tap = -1; tap < 8 * steps && !isNear; tap++) {
        int arm = (tap >> 1) & 3;
        vec2 way = arm < 2 ? vec2(float(arm), float(1 - arm)) : vec2(1.0, float(2 * arm - 5));
        Probe here = probeAt(lens, pixel + way * stride * float(((tap + 8) >> 3) * (1 - 2 * (tap & 1))));
        if (tap < 0) {
            middle = here;
        }
        float bend = abs(here.nearness + opposite - 2.0 * middle.nearness) * float(tap > 0 ? tap & 1 : 0);
        bool isUneven = bend > leastBend * pixelDepthAt(lens, middle.nearness) || areApart(here.sheet, middle.sheet) ||
                        dot(here.facet.xyz, middle.facet.xyz) < leastAgreement;
        isNear = here.facet.w != middle.facet.w || (isUneven && middle.facet.w > 0.0);
        opposite = here.nearness;
    }
    return isNear;
}

vec4 penOn(Lens lens, Edge edge) {
    Touch touch;
    touch.depth = depthOf(lens, edge.nearness);
    float spread = lens.perspective ? touch.depth : 1.0;
    vec4 inView = vec4((edge.inside * lens.viewFromPixel.xy + lens.viewFromPixel.zw) * spread, -touch.depth, 1.0);
    touch.place = vec3(dot(lens.worldX, inView), dot(lens.worldY, inView), dot(lens.worldZ, inView));
    touch.lit = dot(normalize(edge.normal + 1e-6), lens.toKey);
    touch.subjectDepth = lens.subjectDepth;
    touch.pixelSize = abs(lens.viewFromPixel.y) * spread;
    touch.pixelScale = lens.size.y / 1080.0;
    touch.modelling = floor(edge.owner.w / 64.0) / 15.0;
    touch.roundness = 2.0 * fract(0.5 * edge.owner.x);
    touch.tone = max(ownToneOf(edge.owner), edge.otherTone);
    return penAt(touch, edge.weight, 1.0);
}

// Its coverage, 1 if it is of paper colour, and its nearness.
vec3 outlineAt(Lens lens, vec2 pixel) {
    const float mostSteps = 6.0;
    float fullRadius = 0.5 * outline_width * lens.size.y / 1080.0;
    float kinds = max(max(outline_outer, outline_inner), 1.0);
    float reach = floor(penReach(lens.boldest * kinds, lens.size.y / 1080.0) + 1.325);
    float stride = ceil(reach / mostSteps);
    int steps = int(ceil(reach / stride));
    if (fullRadius * lens.boldest <= 0.0 || !isNearEdge(lens, pixel, stride, steps)) {
        return vec3(0.0, 0.0, 0.0);
    }
    Edge best;
    best.weight = 0.0;
    best.along = 0.5;
    best.owner = vec4(0.0, 0.0, 0.0, 0.0);
    best.inside = pixel;
    best.nearness = 0.0;
    best.normal = vec3(0.0, 0.0, 1.0);
    best.otherTone = 1.0;
    float nearest = 1e6;
    vec3 sum = vec3(0.0, 0.0, 0.0);
    // How crowded it is here is taken from one longer row and column, which come last.
    float deviation = max(3.4 * fullRadius * max(outline_outer, 1.0), 3.0) + 0.5;
    int nearLanes = 4 * steps + 2;
    float crowd = 0.0;
    for (int lane = 0; lane < nearLanes + (outline_thinning * best.weight > 0.0 ? 2 : 0); lane++) {
        bool isLong = lane >= nearLanes;
        bool isUpright = isLong ? lane > nearLanes : lane > 2 * steps;
        int extent = isLong ? int(min(2.0 * deviation / stride, 12.0)) : steps;
        vec2 way = isUpright ? vec2(0.0, stride) : vec2(stride, 0.0);
        vec2 at = pixel + way.yx * float(isLong ? 0 : lane - (isUpright ? 3 * steps + 1 : steps)) - way * float(extent + 3);
        Row row = noRow();
        for (int count = -3; count < 2 * extent; count++) {
            row = advanced(lens, row, at, way);
            Edge edge = edgeOf(lens, row, at, way);
            vec2 offset = at + edge.along * way - pixel;
            float inside = edge.weight * fullRadius - length(offset);
            if (count >= 0 && isLong) {
                crowd += edge.weight * exp(-0.5 * dot(offset, offset) / (deviation * deviation)) * 0.4 / deviation;
            } else if (count >= 0 && edge.weight > 0.05) {
                sum += vec3(offset, 1.0) * exp(1.5 * inside / stride) * edge.weight;
                if (inside > best.weight * fullRadius - nearest) {
                    best = edge;
                    nearest = length(offset);
                }
            }
            at += way;
        }
    }
    if (best.weight == 0.0) {
        return vec3(0.0, 0.0, 0.0);
    }
    vec4 pen = penOn(lens, best);
    // A slanting line crosses both, so it counts for a little less than its diameter.
    pen.x *= mix(1.0, crowdedShare(1.8 * pen.x / best.weight * crowd), outline_thinning);
    // The mean of the nearest edges takes the stairs out of the line.
    vec2 mean = sum.xy / sum.z;
    float away = clamp(length(mean), nearest - 0.45 * stride, nearest + 0.2 * stride);
    away += length(mean + pen.zw * sign(lens.viewFromPixel.xy)) - length(mean);
    return vec3(penCoverage(pen.x, away), pen.y, best.nearness);
}

// The ruled page, in sRGB.
vec3 pageAt(Lens lens, vec2 pixel) {
    float spacing = background_spacing * lens.size.y / 1080.0;
    vec2 at = (pixel - 0.5 * lens.size) / spacing;
    float crossing = background_crossed ? 1.0 - sqrt(min(background_tone / 0.8, 1.0)) : 0.0;
    float level = pulses(at.y, 1.0 - background_tone / max(1.0 - crossing, 1e-4), filterPixels / spacing);
    return mix(paper_color, ink_color, 1.0 - (1.0 - level) * (1.0 - pulses(at.x, crossing, filterPixels / spacing)));
}

// What to blend over the picture: an sRGB colour and its opacity.
vec4 outlineColor(Lens lens, vec2 pixel, vec3 drawn, bool blendsLinearly) {
    vec3 color = mix(ink_color, paper_color, drawn.y);
    if (outline_paper && nearnessAt(lens, pixel) == 0.0) {
        return vec4(mix(pageAt(lens, pixel), color, drawn.x), 1.0);
    }
    return vec4(color, blendsLinearly ? linearOpacity(drawn.x, color, ink_color + paper_color - color) : drawn.x);
}
