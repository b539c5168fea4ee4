// A halftone screen: round dots in square rows, which grow until they run together.
#include "hatch/ruling.glsl"

// The dot of the cell that a point lies in. Lengths count in cells.
struct Dot {
    vec2 offset; // Of the point from its middle, along the line and the cross coordinate.
    float radius;
    float window;
};

// Neighbours touch at a share of pi / 4. Beyond, the radius follows from the size of the gaps that are left.
float dotRadius(float ink) {
    float gap = sqrt(clamp((1.0 - ink) / 0.2146, 0.0, 1.0));
    return ink < 0.7854 ? sqrt(ink / 3.1415927) : 0.7071 - gap * (0.2316 - 0.0245 * gap * gap);
}

Dot dotAt(Spot spot, float spacing, float ink) {
    float cell = spot.line.period * exp2(floor(log2(max(steadySlope(spot.line) * spacing, 1e-12) / spot.line.period) + 0.5));
    Dot nearest;
    nearest.offset = fract(vec2(spot.line.at, spot.crossing.at) / cell + 0.5) - 0.5;
    nearest.radius = dotRadius(ink);
    nearest.window = windowOf(spot.line.slope / cell);
    return nearest;
}

float dotInk(Spot spot, float spacing, float ink) {
    Dot nearest = dotAt(spot, spacing, ink);
    vec2 near = abs(nearest.offset);
    vec2 far = 1.0 - near;
    vec3 away = vec3(length(near), length(vec2(near.x, far.y)), length(vec2(far.x, near.y)));
    // A blurred rim adds to a dot's area, so the dot gives that up. The smallest ones grow fainter instead.
    float squared = nearest.radius * nearest.radius;
    float least = nearest.window * nearest.window / 3.0;
    float radius = sqrt(max(squared, least) - 0.25 * least);
    vec3 covered = clamp((radius - away) / nearest.window + 0.5, 0.0, 1.0) * min(squared / least, 1.0);
    float dots = min(covered.x + covered.y + covered.z, 1.0);
    // Gaps and cells that are too small for the pixels would only beat against them.
    float tooFine = max(smoothstep(0.3, 0.55, nearest.window), smoothstep(0.0, 1.0, (ink - 1.0) / (0.5 * least) + 1.0));
    return mix(dots, ink, tooFine);
}
