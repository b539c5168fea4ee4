// One sample of the geometry buffer, packed into 64 bits.

struct Sample {
    float nearness;
    vec3 normal;
    int id; // Of the object's part; 0 is the background.
};

uvec2 packSample(float nearness, vec3 normal, uint id) {
    // Stereographic from behind: visible normals keep their precision, and unpacking needs no square root.
    vec2 flattened = clamp(normal.xy / (1.6 * max(1.0 + normal.z, 1e-3)), -1.0, 1.0);
    uvec2 bytes = uvec2(flattened * 127.0 + 128.5);
    return uvec2(floatBitsToUint(nearness), id << 16 | bytes.y << 8 | bytes.x);
}

Sample unpackSample(uvec2 record) {
    vec2 flattened = (vec2(ivec2(record.y & 255u, record.y >> 8 & 255u)) - 128.0) * (1.6 / 127.0);
    float scale = 2.0 / (1.0 + dot(flattened, flattened));
    return Sample(uintBitsToFloat(record.x), vec3(flattened * scale, scale - 1.0), int(record.y >> 16));
}
