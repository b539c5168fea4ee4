// What a surface leaves in each pixel for the marks that are scattered over it, packed into 128 bits.

struct Record {
    float depth;
    vec2 normal;     // Its X and Y, as seen along the ray.
    float luminance;
    int part;
    int slot;        // Whose marks these are; 0 for nobody's.
    float lineAngle; // Of the solved lines, from 0 to pi.
    float demand;    // Marks of a priority below this are drawn. Above 1 there are too few.
};

const float mostDemand = 4.0;

uvec4 packRecord(Record record) {
    uvec2 normal = uvec2(ivec2(record.normal * 32767.0 + 32768.5));
    uint luminance = uint(int(clamp(record.luminance, 0.0, 1.0) * 65535.0 + 0.5));
    uint angle = uint(int(record.lineAngle / 3.1415927 * 1024.0 + 0.5)) & 1023u;
    uint demand = uint(int(sqrt(clamp(record.demand / mostDemand, 0.0, 1.0)) * 1023.0 + 0.5));
    return uvec4(floatBitsToUint(record.depth), normal.y << 16 | normal.x, uint(record.part) << 16 | luminance,
                 uint(record.slot) << 20 | angle << 10 | demand);
}

Record unpackRecord(uvec4 bits) {
    float root = float(int(bits.w & 1023u)) / 1023.0;
    return Record(uintBitsToFloat(bits.x), (vec2(ivec2(bits.y & 65535u, bits.y >> 16)) - 32768.0) / 32767.0,
                  float(int(bits.z & 65535u)) / 65535.0, int(bits.z >> 16), int(bits.w >> 20),
                  float(int(bits.w >> 10 & 1023u)) * (3.1415927 / 1024.0), root * root * mostDemand);
}
