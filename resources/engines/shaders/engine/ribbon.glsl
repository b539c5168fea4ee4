// Lines that are fixed to a surface, as core/export/engines/line_ribbons.h stores them. Each point is two vertices,
// which are spread to the pen's width on screen.
#include "engine/pen.glsl"
#include "outline/line_share.glsl"

// Directions are in view space.
struct RibbonPoint {
    vec3 position;
    vec3 place; // In the world.
    vec3 normal;
    vec3 along;
    vec3 toEye;
    vec3 toKey;
    vec2 sideAndWeight;
    vec4 measures; // The line's length, the way to its nearer end, its room (negative if it never fades), its taper.
    vec4 surface;  // Its modelling and its tone; its flank; its sharpness, or the weight of an edge of glass as a crease.
    float scale;   // Of the object.
    float pixelSize;
    float pixelScale;
    float subjectDepth;
};

struct Ribbon {
    vec3 position;
    vec3 pen; // How far the vertex lies to one side and the radius, in pixels, and 1 for paper colour.
};

// How much of a hard edge of glass shows, and the normal that it is lit by. It is a crease while both of its faces look
// at the eye, and a silhouette while one does.
vec4 glassEdgeOf(RibbonPoint given, vec3 across) {
    vec3 middle = given.normal * cos(given.surface.z);
    vec3 aside = across * sin(-given.surface.z) * sign(dot(across, given.toEye));
    bool isCrease = dot(middle - aside, given.toEye) > 0.0;
    return isCrease ? vec4(given.normal, given.surface.w) : vec4(middle + aside, step(0.0, dot(middle + aside, given.toEye)));
}

Ribbon ribbonOf(RibbonPoint given) {
    float facing = dot(given.normal, given.toEye);
    float width = max(outline_width * given.pixelScale, 1e-6);
    vec3 pixels = given.measures.xyz * given.scale / given.pixelSize;
    vec3 sideways = normalize(cross(given.normal, given.along) + 1e-9);
    float pressure = tipShare(pixels.y, pixels.x, width, given.measures.w);
    if (pixels.z >= 0.0) {
        pressure *= foundShare(abs(facing), abs(dot(sideways, given.toEye)), pixels.z / max(given.sideAndWeight.y * width, 1e-6),
                               given.surface.z, abs(given.surface.w), step(1e-4, vec2(given.surface.w, -given.surface.w)));
    }
    vec4 seen = vec4(given.normal * sign(facing), 1.0);
    if (given.surface.z < -1e-4) {
        seen = glassEdgeOf(given, sideways);
    }
    Touch touch;
    touch.place = given.place;
    touch.lit = dot(seen.xyz, given.toKey);
    touch.depth = -given.position.z;
    touch.subjectDepth = given.subjectDepth;
    touch.pixelSize = given.pixelSize;
    touch.pixelScale = given.pixelScale;
    touch.modelling = given.surface.x;
    touch.roundness = 1.0;
    touch.tone = given.surface.y;
    vec4 pen = penAt(touch, given.sideAndWeight.y * seen.w, pressure);

    Ribbon ribbon;
    ribbon.pen = vec3(given.sideAndWeight.x * (max(pen.x, 0.5) + 0.6), pen.xy);
    vec3 across = cross(given.along, given.toEye);
    // It comes forward, so that a surface that slopes under it does not cut it.
    float lift = (abs(ribbon.pen.x) + length(pen.zw)) * min(sqrt(1.0 - min(facing * facing, 1.0)) / max(abs(facing), 1e-3), 3.0) + 1.5;
    ribbon.position = given.position + given.pixelSize *
                      (across * ribbon.pen.x / max(length(across), 1e-6) + vec3(pen.zw, 0.0) + given.toEye * lift);
    return ribbon;
}

// An sRGB colour and its opacity.
vec4 ribbonColor(vec3 pen, bool blendsLinearly) {
    vec3 color = pen.z > 0.5 ? paper_color : ink_color;
    float coverage = penCoverage(pen.y, abs(pen.x));
    return vec4(color, blendsLinearly ? linearOpacity(coverage, color, ink_color + paper_color - color) : coverage);
}
