// What is known of each part, by its id. render/passes/part_table fills it.
uniform sampler2D parts;

vec4 partEntry(int id, int index) {
    return textureLod(parts, (vec2((id & 255) * 6 + index, id >> 8) + 0.5) * (1.0 / vec2(textureSize(parts, 0))), 0.0);
}

// The weights of outer and inner silhouettes and of open borders, and the share of them that fine lines get.
vec4 boldWeightsOf(int id) {
    return partEntry(id, 0);
}

// The weights of sharp edges, steps, intersections and material borders.
vec4 fineWeightsOf(int id) {
    return partEntry(id, 1);
}

float objectOf(int id) {
    return partEntry(id, 2).x;
}

float isSelected(int id) {
    return partEntry(id, 2).y;
}

mat3x4 meshFromViewRows(int id) {
    return mat3x4(partEntry(id, 3), partEntry(id, 4), partEntry(id, 5));
}
