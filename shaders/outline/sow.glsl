// What both detectors do with an edge that they have found.
#include "outline/kinds.glsl"
#include "outline/parts.glsl"
#include "outline/pen.glsl"
#include "outline/seed.glsl"
#include "outline/surroundings.glsl"
#include "outline/traits.glsl"

layout(location = 0) out uint seed;
#ifdef NOTED
layout(location = 1) out vec4 note; // A quarter of its length: times its radius, plain, and if it is a wire's. Its kind.
#endif

vec3 viewPositionAt(vec2 pixel, float nearness) {
    float z = perspective ? -1.0 / max(nearness, 1e-20) : nearness - 2.0 * depthRange.y + depthRange.x;
    return vec3((pixel + pixelOrigin) * pixelSizeAt(vec3(z)), z);
}

// `front` is the sample before the edge, and `run` the length of the edges within the pixel, and of those of wires.
void sow(vec2 offset, Sample front, float weight, int kind, vec2 run, vec3 surroundings) {
    vec3 position = viewPositionAt(gl_FragCoord.xy + offset, front.nearness);
    mat3x4 rows = meshFromViewRows(front.id);
    float restPerPixel = pixelSizeAt(position) * length(rows[0].xyz);
    Nib nib = nibAt(position, front.normal, vec4(position, 1.0) * rows, max(restPerPixel, 1e-20));
    vec2 pen = inkedBy(nib, weight, surroundings);
    seed = packSeed(vec4(offset + nib.sway, pen));
#ifdef NOTED
    note = vec4((pen.x > 0.0 ? 0.25 : 0.0) * run.xxy * vec3(pen.x / (511.0 * seedUnits.y), 1.0, 1.0), float(kind) / 255.0);
#endif
}
