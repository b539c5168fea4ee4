// What the outlines know of a chosen object, in each of its pixels:
//   X     twice the number of its part, and 1 more where it is shaded smooth; 0 for anything else
//   Y     the weight of its outlines
//   Z     that of its creases in fifteenths, and 64 for each seventh of that of its intersections
//   W     its own tone in 63 steps, and 64 for each of 15 steps of modelling

float smoothShading(vec3 normal) {
    return step(1e-4, length(fwidth(normalize(normal))));
}
