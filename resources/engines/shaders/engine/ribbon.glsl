// Lines that are fixed to a surface, as core/export/engines/line_ribbons.h stores them. Each point is two vertices,
// which are spread to the pen's width on screen.
#include "engine/pen.glsl"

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
    vec4 surface;  // Its modelling and its tone; an edge's flank; a fold's sharpness, which is negative on a ridge.
    float scale;   // Of the object.
    float pixelSize;
    float pixelScale;
    float subjectDepth;
};

struct Ribbon {
    vec3 position;
    vec3 pen; // How far the vertex lies to one side and the radius, in pixels, and 1 for paper colour.
};

// How much of a found line is worth drawing from here, as in shaders/outline/line_point.glsl. `room` counts in widths.
float worthOf(RibbonPoint given, float room) {
    float aslant = abs(dot(normalize(cross(given.normal, given.along) + 1e-9), given.toEye));
    float squeeze = sqrt(max(1.0 - aslant * aslant, 0.06));
    float apparent = given.surface.w / squeeze;
    float flank = max(given.surface.z, apparent < 0.0 ? 0.37 : 0.12);
    float farSide = abs(dot(given.normal, given.toEye)) * cos(flank) - aslant * sin(flank);
    float sharp = apparent < -1e-4 ? smoothstep(1.0, 1.7, -apparent) : (apparent > 1e-4 ? smoothstep(0.1, 0.75, apparent) : 1.0);
    return sharp * smoothstep(0.0, given.surface.z > 1e-4 ? 0.06 : 0.2, farSide) * smoothstep(0.7, 2.2, room * squeeze);
}

Ribbon ribbonOf(RibbonPoint given) {
    float facing = dot(given.normal, given.toEye);
    float width = max(outline_width * given.pixelScale, 1e-6);
    vec3 pixels = given.measures.xyz * given.scale / given.pixelSize;
    float tip = min(pixels.y / max(min(9.0 * width, 0.4 * pixels.x), 1e-6), 1.0);
    float pressure = mix(1.0, tip * (2.0 - tip), outline_taper * given.measures.w * smoothstep(width, 3.0 * width, pixels.x));
    if (pixels.z >= 0.0) {
        pressure *= worthOf(given, pixels.z / max(given.sideAndWeight.y * width, 1e-6));
    }
    // The far edges of glass are left out.
    pressure *= given.surface.z < -0.5 ? step(0.0, facing) : 1.0;
    Touch touch;
    touch.place = given.place;
    touch.lit = dot(given.normal, given.toKey) * sign(facing);
    touch.depth = -given.position.z;
    touch.subjectDepth = given.subjectDepth;
    touch.pixelSize = given.pixelSize;
    touch.pixelScale = given.pixelScale;
    touch.modelling = given.surface.x;
    touch.roundness = 1.0;
    touch.tone = given.surface.y;
    vec4 pen = penAt(touch, given.sideAndWeight.y, pressure);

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
