// What the outlines know of a chosen object. For each pixel there is a record:
//   X     twice the number of its part, and 1 more where it is shaded smooth; 0 for anything else
//   Y     the weight of its outlines
//   Z     that of its creases in fifteenths, and 64 for each seventh of that of its intersections
//   W     its own tone in 63 steps, and 64 for each of 15 steps of modelling
// and for each sample, of which there may be two by two in a pixel, a surface:
//   X     the number of its part
//   YZ    its normal in view space, flattened
//   W     its sheet, as core/outlines/sheets.h has it but wrapped around; 0 if it is not known
#include "engine/part.glsl"

float smoothShading(vec3 normal) {
    return step(1e-4, length(fwidth(normalize(normal))));
}

// Stereographic from behind, from -1 to 1. A geometry may have no normals.
vec2 flatNormalOf(vec3 normal, vec3 position, vec3 toEye) {
    vec3 face = normalize(cross(dFdx(position) * 1024.0, dFdy(position) * 1024.0));
    vec3 seen = seenNormalOf(length(normal) > 0.01 ? normalize(normal) : face, face, toEye);
    return clamp(seen.xy / (flatNormalRange * max(1.0 + seen.z, 1e-3)), -1.0, 1.0);
}

// Where the mesh is finer than the picture, a jump says nothing.
float wrappedSheetOf(float sheet, float samplesPerPixel) {
    const float period = 959.0;
    float whole = floor(sheet + 0.5);
    return fwidth(sheet) * samplesPerPixel < 6.0 && whole > 0.0 ? 1.0 + whole - period * floor((whole + 0.5) / period) : 0.0;
}
