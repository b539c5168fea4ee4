// One sample of the geometry buffer, packed into 64 bits.

uniform usampler2D geometry;

struct Sample {
    float nearness;
    vec3 normal;
    int id; // Of the object's part; 0 is the background.
};

// The normal may have any length.
uvec2 packSample(float nearness, vec3 normal, int id) {
    float size = length(normal) + 1e-20;
    // Stereographic from behind: visible normals keep their precision, and unpacking needs no square root.
    vec2 flattened = clamp(normal.xy * (1.0 / (1.6 * max(size + normal.z, 1e-3 * size))), -1.0, 1.0);
    ivec2 bytes = ivec2(flattened * 127.0 + 128.5);
    return uvec2(floatBitsToUint(nearness), uint(id << 16 | bytes.y << 8 | bytes.x));
}

// `at` counts in samples, whose middles lie at halves. A software renderer takes twice as long for a texelFetch.
uvec2 recordAt(vec2 at) {
    vec2 size = vec2(textureSize(geometry, 0));
    // Rounding in the clipper can leave the outermost samples of a huge triangle undrawn.
    return textureLod(geometry, clamp(at, vec2(1.5), size - 1.5) * (1.0 / size), 0.0).xy;
}

vec2 flatNormalOf(uvec2 record) {
    return (vec2(ivec2(record.y & 255u, record.y >> 8 & 255u)) - 128.0) * (1.6 / 127.0);
}

int idOf(uvec2 record) {
    return int(record.y >> 16);
}

Sample sampleAt(vec2 at) {
    uvec2 record = recordAt(at);
    vec2 flattened = flatNormalOf(record);
    float scale = 2.0 / (1.0 + dot(flattened, flattened));
    return Sample(uintBitsToFloat(record.x), vec3(flattened * scale, scale - 1.0), idOf(record));
}
