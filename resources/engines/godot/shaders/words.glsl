// Carries 32 bits through a colour.

uint wordOf(vec4 color) {
    uvec4 bytes = uvec4(color * 255.0 + 0.5);
    return bytes.x | (bytes.y << 8u) | (bytes.z << 16u) | (bytes.w << 24u);
}

vec4 colorOf(uint word) {
    return vec4(uvec4(word & 255u, (word >> 8u) & 255u, (word >> 16u) & 255u, word >> 24u)) / 255.0;
}
