// Outlines in one pass over the scene's depth. Edges between neighbouring pixels are sought within the pen's reach.
// For a place from 0 to 1 across the picture, the engine defines:
//   storedDepth(place)       as its depth buffer holds it
//   recordAt(place, depth)   as engine/record.glsl describes it, unless something nearer hides that
//   recordBetween(place)     only X, halfway between two pixels; negative if the engine has no sample there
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

// Falls with depth, is linear across any plane on screen, and is 0 only for the sky.
float nearnessAt(Lens lens, vec2 pixel) {
    float stored = storedDepth(clamp(pixel, vec2(0.5, 0.5), lens.size - 0.5) / lens.size);
    return stored == lens.depthTerms.z ? 0.0 : max(lens.depthTerms.x * stored + lens.depthTerms.y, 1e-12);
}

float depthOf(Lens lens, float nearness) {
    return lens.perspective ? 1.0 / max(nearness, 1e-12) : lens.farDepth - nearness;
}

vec4 partAt(Lens lens, vec2 pixel, float nearness) {
    vec4 record = recordAt(clamp(pixel, vec2(0.5, 0.5), lens.size - 0.5) / lens.size, depthOf(lens, nearness));
    return nearness > 0.0 ? record : vec4(0.0, 0.0, 0.0, 0.0);
}

float partNumber(vec4 record) {
    return floor(0.5 * record.x + 0.1);
}

// The step in nearness that a gap of one pixel makes.
float pixelDepthAt(Lens lens, float nearness) {
    return abs(lens.viewFromPixel.y) * (lens.perspective ? max(nearness, 1e-12) : 1.0);
}

// Of the plane through a pixel and the next along `way`. Across, the gentler side counts, as the other may be an edge.
vec3 planeNormal(Lens lens, vec2 pixel, vec2 way, float nearness, float slope) {
    vec2 sides = vec2(nearness - nearnessAt(lens, pixel - way.yx), nearnessAt(lens, pixel + way.yx) - nearness);
    bool agree = abs(sides.x - sides.y) < 2.0 * length(way) * pixelDepthAt(lens, nearness);
    float across = agree ? 0.5 * (sides.x + sides.y) : (abs(sides.x) < abs(sides.y) ? sides.x : sides.y);
    vec2 slopes = (slope * way + across * way.yx) / (dot(way, way) * lens.viewFromPixel.xy);
    vec2 inView = pixel * lens.viewFromPixel.xy + lens.viewFromPixel.zw;
    return normalize(vec3(-slopes, lens.perspective ? nearness - dot(slopes, inView) : 1.0));
}

// Whether the fold between b and c gets a line. `pixel` is b's, and `nearness` holds a to d.
float foldWeight(Lens lens, vec2 pixel, vec2 way, vec4 nearness, bool isSmooth) {
    vec3 slopes = nearness.yzw - nearness.xyz;
    float bend = abs(slopes.z - slopes.x);
    if (bend < 0.5 * radians(outline_creaseAngle) * length(way) * pixelDepthAt(lens, nearness.y)) {
        return 0.0;
    }
    vec2 outer = vec2(nearness.x - nearnessAt(lens, pixel - 2.0 * way), nearnessAt(lens, pixel + 3.0 * way) - nearness.w);
    vec2 beside = abs(outer - slopes.y);
    vec2 curving = abs(outer - slopes.xz);
    // Depth shows every facet and every tight curve, so a surface that is shaded smooth must fold more, and at once.
    if (bend < 0.98 * max(beside.x, beside.y) || (isSmooth && max(curving.x, curving.y) > 0.25 * bend)) {
        return 0.0;
    }
    // A step beside it is no fold.
    if (min(beside.x + abs(slopes.z - slopes.y), beside.y + abs(slopes.y - slopes.x)) < 0.2 * bend) {
        return 0.0;
    }
    vec3 first = vec3(0.0, 0.0, 1.0);
    vec3 second = first;
    for (int side = 0; side < 2; side++) {
        vec2 own = side == 0 ? vec2(nearness.x, slopes.x) : vec2(nearness.w, slopes.z);
        first = second;
        second = planeNormal(lens, pixel + way * float(3 * side - 1), way, own.x, own.y);
    }
    float angle = isSmooth ? max(outline_creaseAngle, 80.0) : outline_creaseAngle;
    return creaseWeight(first, first, second, second, cos(radians(angle)));
}

// A ledge between two faces that look the same way, and at the eye. Slopes count in pixels.
float ledgeWeight(vec3 slopes, float gap) {
    return smoothstep(0.25, 0.6, gap) * (1.0 - smoothstep(0.25, 0.5, abs(slopes.x - slopes.z))) *
           (1.0 - smoothstep(1.5, 2.3, max(abs(slopes.x), abs(slopes.z))));
}

struct Edge {
    float weight;
    float along; // From one pixel to the next.
    vec4 owner;
    vec2 inside;     // A pixel of the owner.
    vec2 beside;     // Another whose normal counts: across a fold, or else the same.
    float otherTone; // Of what lies on the other side.
};

float ownToneOf(vec4 record) {
    return record.x > 0.0 ? fract(record.w / 64.0) * 64.0 / 63.0 : 1.0;
}

Edge edgeBetween(Lens lens, vec2 pixel, vec2 way, vec4 nearness, vec4 first, vec4 second, bool isWhole) {
    float pixelDepth = pixelDepthAt(lens, max(nearness.y, nearness.z));
    vec3 slopes = (nearness.yzw - nearness.xyz) / (pixelDepth * length(way));
    bool isSkyline = (nearness.y == 0.0) != (nearness.z == 0.0);
    float gap = isSkyline ? 1e3 : depthBreak(nearness) / (pixelDepth * lens.size.y / 1080.0);
    float silhouette = silhouetteWeight(gap);
    bool isSeam = partNumber(first) != partNumber(second);
    // Where two parts touch, neither is in front, so the later one decides, as a label does.
    bool isFirst = silhouette > 0.2 ? nearness.y > nearness.z : first.x > second.x;

    Edge edge;
    edge.owner = isFirst ? first : second;
    edge.inside = isFirst ? pixel - way : pixel + 2.0 * way;
    edge.otherTone = isSkyline && outline_paper ? background_tone : ownToneOf(isFirst ? second : first);
    if (edge.owner.x == 0.0 && silhouette > 0.2 && abs(isFirst ? slopes.x : slopes.z) < 0.7 * abs(slopes.y)) {
        // Anti-aliasing moves the scene's depth against the records by up to a pixel.
        edge.owner = partAt(lens, edge.inside, isFirst ? nearness.x : nearness.w);
    }
    // A silhouette is judged at its very edge.
    edge.inside = gap > 3.0 ? (isFirst ? pixel : pixel + way) : edge.inside;
    edge.beside = gap > 3.0 ? edge.inside : 2.0 * pixel + way - edge.inside;
    float fine = 0.0;
    edge.along = 0.5;
    if (isSeam) {
        float between = floor(0.5 * recordBetween((pixel + 0.5 * way) / lens.size) + 0.1);
        edge.along = between == partNumber(first) ? 0.75 : (between == partNumber(second) ? 0.25 : 0.5);
        float crossing = outline_intersection * floor(edge.owner.z / 64.0) / 7.0;
        fine = gap > 3.0 ? outline_outer : (abs(slopes.x - slopes.z) > 0.35 || gap > 0.1 ? crossing : outline_material);
    } else if (first.x > 0.0 && isWhole) {
        bool isSmooth = fract(0.5 * first.x) + fract(0.5 * second.x) > 0.75;
        fine = silhouette < 0.9 ? foldWeight(lens, pixel, way, nearness, isSmooth) * outline_edge : 0.0;
        edge.along = fine > 0.0 && gap < 1.0 ? clamp((slopes.z - slopes.y) / (slopes.z - slopes.x), 0.0, 1.0) : 0.5;
        fine = max(fine, ledgeWeight(slopes, gap) * outline_step);
    }
    float bold = silhouette * (isSeam ? outline_outer : outline_inner);
    edge.weight = edge.owner.y * max(bold, fine * outline_crease * fract(edge.owner.z / 64.0) * 64.0 / 15.0);
    return edge;
}

// Most pixels lie on one smooth surface, or on none that is chosen, and need no search. Here and below, a loop reads
// in one place only, since a software renderer takes minutes to compile a shader that reads in many.
bool isNearEdge(Lens lens, vec2 pixel, float stride, int steps) {
    float least = min(0.25 * radians(outline_creaseAngle), outline_step > 0.0 ? lens.size.y / 4320.0 : 1.0);
    vec2 middle = vec2(0.0, 0.0); // Its nearness and its part.
    float opposite = 0.0;
    bool isNear = false;
    for (int tap = -1; tap < 8 * steps && !isNear; tap++) {
        int arm = (tap >> 1) & 3;
        vec2 way = arm < 2 ? vec2(float(arm), float(1 - arm)) : vec2(1.0, float(2 * arm - 5));
        vec2 at = pixel + way * stride * float(((tap + 8) >> 3) * (1 - 2 * (tap & 1)));
        float nearness = nearnessAt(lens, at);
        vec2 here = vec2(nearness, partNumber(partAt(lens, at, nearness)));
        middle = tap < 0 ? here : middle;
        float bend = abs(nearness + opposite - 2.0 * middle.x) * float(tap > 0 ? tap & 1 : 0);
        isNear = here.y != middle.y || bend * min(middle.y, 1.0) > least * pixelDepthAt(lens, middle.x);
        opposite = nearness;
    }
    return isNear;
}

vec4 penOn(Lens lens, Edge edge) {
    const vec2 right = vec2(1.0, 0.0);
    vec3 normal = vec3(0.0, 0.0, 1e-6);
    float nearness = 0.0;
    for (int side = 0; side < 2; side++) {
        vec2 at = side == 0 ? edge.beside : edge.inside;
        nearness = nearnessAt(lens, at);
        vec2 slopes = vec2(nearness - nearnessAt(lens, at - right), nearnessAt(lens, at + right) - nearness);
        normal += planeNormal(lens, at, right, nearness, abs(slopes.x) < abs(slopes.y) ? slopes.x : slopes.y);
    }

    Touch touch;
    touch.depth = depthOf(lens, nearness);
    float spread = lens.perspective ? touch.depth : 1.0;
    vec4 inView = vec4((edge.inside * lens.viewFromPixel.xy + lens.viewFromPixel.zw) * spread, -touch.depth, 1.0);
    touch.place = vec3(dot(lens.worldX, inView), dot(lens.worldY, inView), dot(lens.worldZ, inView));
    touch.lit = dot(normalize(normal), lens.toKey);
    touch.subjectDepth = lens.subjectDepth;
    touch.pixelSize = abs(lens.viewFromPixel.y) * spread;
    touch.pixelScale = lens.size.y / 1080.0;
    touch.modelling = floor(edge.owner.w / 64.0) / 15.0;
    touch.roundness = 2.0 * fract(0.5 * edge.owner.x);
    touch.tone = max(ownToneOf(edge.owner), edge.otherTone);
    return penAt(touch, edge.weight, 1.0);
}

// Lines that crowd shrink until they leave paper between them. This counts those that cross the row and the column.
float roomAt(Lens lens, vec2 pixel, float radius) {
    const float mostInk = 0.44;
    const int steps = 6;
    float stride = max(floor(lens.size.y / 720.0 + 0.5), 1.0);
    float crossings = 0.0;
    for (int axis = 0; axis < 2; axis++) {
        vec2 way = stride * vec2(float(axis), float(1 - axis));
        vec2 at = pixel - way * float(steps + 3);
        vec4 nearness = vec4(0.0, 0.0, 0.0, 0.0);
        for (int count = -3; count < 2 * steps; count++) {
            nearness = vec4(nearness.yzw, nearnessAt(lens, at + 2.0 * way));
            float gap = depthBreak(nearness) * 1080.0 / (pixelDepthAt(lens, max(nearness.y, nearness.z)) * lens.size.y);
            crossings += count < 0 ? 0.0 : max(silhouetteWeight(gap), gap > 1.0 ? outline_crease : 0.0);
            at += way;
        }
    }
    return mix(1.0, mostInk / max(0.6 * radius * crossings / (stride * float(steps)), mostInk), outline_thinning);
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
    best.beside = pixel;
    best.otherTone = 1.0;
    float nearest = 1e6;
    vec3 sum = vec3(0.0, 0.0, 0.0);
    for (int row = 0; row < 4 * steps + 2; row++) {
        vec2 way = row > 2 * steps ? vec2(0.0, stride) : vec2(stride, 0.0);
        vec2 at = pixel + way.yx * float(row > 2 * steps ? row - 3 * steps - 1 : row - steps) - way * float(steps + 3);
        vec4 nearness = vec4(0.0, 0.0, 0.0, 0.0);
        vec4 first = nearness;
        vec4 second = nearness;
        vec4 after = nearness;
        for (int count = -3; count < 2 * steps; count++) {
            nearness = vec4(nearness.yzw, nearnessAt(lens, at + 2.0 * way));
            float before = partNumber(first);
            first = second;
            second = after;
            after = partAt(lens, at + 2.0 * way, nearness.w);
            // Samples beyond another edge, or the picture's, say nothing about this one.
            bool isWhole = before == partNumber(first) && partNumber(after) == partNumber(second) &&
                           dot(at - 2.0 * way, way) > 0.0 && dot(lens.size - at - 3.0 * way, way) > 0.0;
            Edge edge = edgeBetween(lens, at, way, nearness, first, second, isWhole);
            vec2 offset = at + edge.along * way - pixel;
            float inside = edge.weight * fullRadius - length(offset);
            if (count >= 0 && edge.weight > 0.05) {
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
    if (outline_thinning > 0.0) {
        pen.x *= roomAt(lens, pixel, pen.x);
    }
    // The mean of the nearest edges takes the stairs out of the line.
    vec2 mean = sum.xy / sum.z;
    float away = clamp(length(mean), nearest - 0.45 * stride, nearest + 0.2 * stride);
    away += length(mean + pen.zw * sign(lens.viewFromPixel.xy)) - length(mean);
    return vec3(penCoverage(pen.x, away), pen.y, nearnessAt(lens, best.inside));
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
