// Lays lines out on a fragment of any mesh. No bone is read: how the triangle has turned since the bind pose follows
// from how its two positions change on screen, whatever skin, morph or instance moved it.
#include "engine/stored.glsl"
#include "hatch/overlap.glsl"
#include "hatch/pattern.glsl"

// Directions are in view space.
struct Fragment {
    Stored stored;
    vec3 position;
    vec3 normal; // As the mesh has it, whichever side is seen.
    vec3 toEye;
    vec4 uvs;   // Both sets, with V down the picture.
    vec3 tint;  // Of the vertex and the instance, in linear light.
    vec2 pixel; // From the middle of the picture, with Y up.
    float pixelSize;
    float pixelScale;
    float seconds;
    float subjectDepth; // Of the middle of the exported scene.
};

// A triangle's changes for a step to the right and up, and the vectors that measure those steps.
struct Steps {
    vec3 right;
    vec3 up;
    vec3 face;
    vec3 perRight;
    vec3 perUp;
};

// Engines differ in which way the rows of pixels count.
vec3 changeUp(Fragment here, vec3 value) {
    return dFdy(value) * sign(dFdy(here.pixel.y));
}

Steps stepsOf(Fragment here, vec3 place) {
    Steps steps;
    steps.right = dFdx(place);
    steps.up = changeUp(here, place);
    float size = max(length(steps.right) + length(steps.up), 1e-18);
    vec3 across = cross(steps.right / size, steps.up / size);
    float area = max(length(across), 1e-9);
    steps.face = across / area;
    steps.perRight = cross(steps.up / size, steps.face) / (area * size);
    steps.perUp = cross(steps.face, steps.right / size) / (area * size);
    return steps;
}

// The gradient in one space of what changes along `gradient` in the other.
vec3 carriedGradient(vec3 gradient, Steps source, Steps target) {
    return dot(gradient, source.right) * target.perRight + dot(gradient, source.up) * target.perUp;
}

// The vector across the smooth normal that lies over this one in the triangle.
vec3 liftedOnto(vec3 inFace, vec3 face, vec3 normal) {
    float along = dot(face, normal);
    return inFace - face * dot(inFace, normal) * along / max(along * along, 0.25);
}

struct Coordinates {
    vec2 at; // Line and cross.
    vec2 right;
    vec2 up;
    vec3 lineGradient; // In the bind pose.
    vec3 crossGradient;
};

Coordinates coordinatesOf(Fragment here, vec2 at, Steps rest) {
    Coordinates found;
    found.at = at;
    found.right = dFdx(at);
    found.up = changeUp(here, vec3(at, 0.0)).xy;
    found.lineGradient = found.right.x * rest.perRight + found.up.x * rest.perUp;
    found.crossGradient = found.right.y * rest.perRight + found.up.y * rest.perUp;
    return found;
}

// Lines ring the axis. A flat face across it, such as a floor or a drum's skin, takes straight lines instead.
Coordinates axisCoordinates(vec3 place, Steps rest, vec3 restNormal, float roundness) {
    vec3 axis = length(mesh_axis) > 0.0 ? normalize(mesh_axis) : vec3(0.0, 1.0, 0.0);
    vec3 first = normalize(cross(axis, abs(axis.z) < 0.9 ? vec3(0.0, 0.0, 1.0) : vec3(0.0, 1.0, 0.0)));
    vec3 second = cross(first, axis);
    bool isAcross = abs(dot(rest.face, axis)) > (roundness > 0.0 ? 0.9999 : 0.95);

    Coordinates found;
    found.lineGradient = isAcross ? second : axis;
    found.crossGradient = isAcross || abs(dot(restNormal, first)) < 0.97 * abs(dot(restNormal, second)) ? first : second;
    found.at = vec2(dot(place, found.lineGradient), dot(place, found.crossGradient));
    found.right = vec2(dot(rest.right, found.lineGradient), dot(rest.right, found.crossGradient));
    found.up = vec2(dot(rest.up, found.lineGradient), dot(rest.up, found.crossGradient));
    return found;
}

// UVs that only pick colours from a palette carry no lines.
bool carriesLines(Coordinates uvs) {
    vec3 first = uvs.lineGradient;
    vec3 second = uvs.crossGradient;
    return length(cross(first, second)) > 0.08 * (dot(first, first) + dot(second, second)) + 1e-6;
}

Track trackOf(Fragment here, Coordinates found, vec2 which, vec3 gradient, vec3 normal) {
    // Smooth normals turn edge-on before the silhouette does, which would thin out the lines there.
    const float leastFacing = 0.22;
    vec3 ray = here.toEye / here.toEye.z;
    vec3 tangent = gradient - normal * dot(gradient, normal);

    Track track;
    track.at = dot(found.at, which);
    track.period = dot(part_lines.xy, which);
    track.slope = vec2(dot(found.right, which), dot(found.up, which));
    track.evenSlope = (tangent.xy - normal.xy * dot(tangent, ray) / max(abs(dot(normal, ray)), leastFacing)) * here.pixelSize;
    return track;
}

struct Layout {
    Spot spot;
    Overlap overlap;
    Body body;
    vec3 normal; // Of the side that is seen.
    vec3 lean;   // The relief's, along the surface.
    float roundness;
};

// Lines on the UVs or of a bake keep their wobble where a skin moves the vertices.
vec3 grainPlace(Stored stored, vec2 coordinates) {
    float source = floor(stored.coordinates.w + 0.5);
    return source == fromAxis || source == fromExport ? stored.rest.xyz : vec3(abs(coordinates), 0.0);
}

Layout layoutOf(Fragment here) {
    Stored stored = here.stored;
    float source = floor(stored.coordinates.w + 0.5);
    Steps view = stepsOf(here, here.position);
    Steps rest = stepsOf(here, stored.rest.xyz);

    Layout laid;
    laid.normal = seenNormalOf(here.normal, view.face, here.toEye);
    float bending = length(fwidth(here.normal)) * stored.overlap.w / here.pixelSize;
    laid.roundness = source == fromExport ? stored.crossGradient.w : smoothstep(0.1, 0.6, bending);
    float scale = length(rest.right) / max(length(view.right), 1e-18);
    vec3 restNormal = rest.face * dot(laid.normal, view.face) + carriedGradient(laid.normal, view, rest) * scale;

    Coordinates found = coordinatesOf(here, source == fromUvs ? here.uvs.yx : stored.coordinates.xy, rest);
    if (source == fromAxis || (source == fromUvs && !carriesLines(found))) {
        found = axisCoordinates(stored.rest.xyz, rest, restNormal, laid.roundness);
    }
    if (source == fromExport) {
        found.lineGradient = stored.lineGradient.xyz;
        found.crossGradient = stored.crossGradient.xyz;
    }
    vec3 lineGradient = liftedOnto(carriedGradient(found.lineGradient, rest, view), view.face, laid.normal);
    vec3 crossGradient = liftedOnto(carriedGradient(found.crossGradient, rest, view), view.face, laid.normal);
    if (source == fromAxis) {
        // An axis is known beyond the triangle too, so no facet shows in the spacing.
        lineGradient = carriedGradient(found.lineGradient, rest, view) + view.face * dot(found.lineGradient, rest.face) * scale;
    }
    laid.spot.line = trackOf(here, found, vec2(1.0, 0.0), lineGradient, laid.normal);
    laid.spot.crossing = trackOf(here, found, vec2(0.0, 1.0), crossGradient, laid.normal);
    laid.spot.rest = grainPlace(stored, found.at);
    laid.spot.restGradient = source == fromAxis || source == fromExport ? found.lineGradient : vec3(sign(found.at.x), 0.0, 0.0);
    laid.spot.restPerPixel = here.pixelSize / stored.overlap.w;
    laid.spot.pixelScale = here.pixelScale;
    laid.spot.seconds = here.seconds;

    vec3 lean = liftedOnto(carriedGradient(stored.lean.xyz, rest, view), view.face, laid.normal);
    laid.lean = lean * length(stored.lean.xyz) / max(length(lean), 1e-18);
    vec3 second = stored.overlap.xyz;
    laid.overlap = overlapOf(second, dFdx(second), changeUp(here, second), rest.right, rest.up);

    bool followsLines = material_patternSpace == PATTERNSPACE_LINES || source == fromUvs;
    laid.body.space = part_lines.w >= 0.0 ? part_lines.w : (followsLines ? 0.0 : 2.0);
    laid.body.rest = stored.rest.xyz;
    laid.body.changeX = rest.right;
    laid.body.changeY = rest.up;
    laid.body.normal = restNormal;
    laid.body.normalBlur = vec3(0.5, 0.5, 0.5) * length(fwidth(here.normal));
    return laid;
}
