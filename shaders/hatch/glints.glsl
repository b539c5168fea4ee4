// Where glass glints.

// Three slanting flicks, here and there on each side. The result is a place across them, whole on each, and
// how far the normal leans to each side of it: 0 where there is none. `rest` counts in diagonals of the mesh.
vec2 flickAt(vec3 rest, vec3 restNormal, float pixelsPerUnit) {
    float cell = min(exp2(round(log2(700.0 / pixelsPerUnit))), 0.5);
    vec3 sides = abs(normalize(restNormal));
    float squarest = max(sides.x, max(sides.y, sides.z));
    vec2 onSide = sides.z == squarest ? rest.xy : (sides.x == squarest ? rest.zy : rest.xz);
    vec2 at = fract(onSide / cell + vec2(0.84, 0.16)) - 0.5;
    float across = (at.x - at.y) / 0.045;
    float along = (at.x + at.y) / (abs(across) < 0.5 ? 0.26 : 0.15);
    float room = smoothstep(0.71, 0.8, squarest) * smoothstep(70.0, 130.0, cell * pixelsPerUnit);
    return vec2(across, 0.6 * step(abs(across), 1.5) * max(1.0 - along * along, 0.0) * room);
}

// Positive within the small closed highlight of curved glass.
float highlightAt(vec3 normal, vec3 toEye) {
    return dot(normal, normalize(toEye + vec3(-0.5, 0.7, 0.0))) - 0.992;
}
