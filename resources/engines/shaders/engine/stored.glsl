// What a vertex knows of its lines. Like all of engine/, this keeps to what GLSL, HLSL and Godot's language share.
#include "engine/part.glsl"

// Where a mesh takes its lines from.
const float fromAxis = 0.0;
const float fromUvs = 1.0;
const float fromBake = 2.0;   // `burin bake`: directions in the colours, and coordinates in the second UV set.
const float fromExport = 3.0; // The words that core/export/engines/engine_glb.h describes.

struct MeshPoint {
    vec3 position;
    vec3 scale; // Of the mesh's axes in the world.
    vec4 color;
    vec2 secondUv;
    vec4 firstWords;
    vec4 secondWords;
    vec2 overlapWords;
    float bakedSize;
    bool bends; // Whether a skin has moved `position` already.
};

// Six vectors, which are interpolated. Directions lie in the bind pose, and lengths count in mesh diagonals.
struct Stored {
    vec4 coordinates;   // Line and cross; the painted tone; the source.
    vec4 rest;          // W is the occlusion.
    vec4 lineGradient;  // W is the relief's height.
    vec4 crossGradient; // W is its roundness.
    vec4 lean;          // W is the painted mask.
    vec4 overlap;       // W is the diagonal in the world.
};

// Six bits hold the square root, so that small numbers are fine and 0 is exact.
float signedOf(float word, float lowest) {
    float root = (bitsOf(word, lowest, 6.0) - 31.0) / 31.0;
    return root * abs(root);
}

vec3 gradientOf(float word) {
    vec2 folded = (vec2(bitsOf(word, 0.0, 6.0), bitsOf(word, 6.0, 6.0)) - 31.0) / 31.0;
    vec3 direction = vec3(folded, 1.0 - abs(folded.x) - abs(folded.y));
    direction.xy -= max(-direction.z, 0.0) * (2.0 * step(0.0, folded) - 1.0);
    float size = bitsOf(word, 12.0, 7.0);
    return normalize(direction) * exp2(size / 16.0 - 5.0) * min(size, 1.0);
}

Stored unpackedWords(MeshPoint given) {
    vec3 places = vec3(given.firstWords.zw, given.secondWords.x);
    vec3 words = given.secondWords.yzw;
    vec2 stretch = part_lines.xy * exp2(floor(0.5 - log2(part_lines.xy)));
    float level = bitsOf(words.x, 19.0, 4.0) + 16.0 * bitsOf(words.y, 19.0, 5.0);
    float diagonal = part_size.w > 0.0 ? part_size.w : exp2(level / 16.0 - 16.0);
    float shut = bitsOf(places.x, 0.0, 6.0) / 63.0;
    vec2 second = given.overlapWords * bitsOf(words.x, 23.0, 1.0);

    Stored stored;
    stored.coordinates = vec4(given.firstWords.xy * stretch, (bitsOf(places.z, 0.0, 6.0) - 31.0) / 31.0, fromExport);
    stored.rest = vec4((floor(places / 64.0) - 131072.0) / 262142.0, shut * shut);
    stored.lineGradient = vec4(gradientOf(words.x) * stretch.x, signedOf(words.z, 18.0));
    stored.crossGradient = vec4(gradientOf(words.y) * stretch.y, bitsOf(places.y, 0.0, 6.0) / 63.0);
    stored.lean = vec4(2.0 * vec3(signedOf(words.z, 0.0), signedOf(words.z, 6.0), signedOf(words.z, 12.0)), given.color.a);
    stored.overlap = vec4(floor(second / 128.0) / 65536.0 * stretch, bitsOf(second.x, 0.0, 7.0) / 127.0,
                          diagonal * (given.scale.x + given.scale.y + given.scale.z) / 3.0);
    return stored;
}

Stored storedOf(MeshPoint given) {
    if (mesh_stored && given.firstWords.z + given.firstWords.w + given.secondWords.x > 1e6) {
        return unpackedWords(given);
    }
    bool holdsDirection = abs(length(2.0 * given.color.rgb - 1.0) - 1.0) < 0.015;
    bool isBaked = mesh_stored && holdsDirection && material_mapping != MAPPING_UV && length(given.secondUv) > 0.0;
    // Lines along an axis would slide over a surface that bends.
    float source = isBaked ? fromBake : (material_mapping == MAPPING_UV || given.bends ? fromUvs : fromAxis);
    float diagonal = isBaked ? given.bakedSize * (given.scale.x + given.scale.y + given.scale.z) / 3.0 : mesh_size;

    Stored stored;
    stored.coordinates = vec4(given.secondUv / given.bakedSize, 0.0, source);
    stored.rest = vec4(given.position * given.scale / diagonal, 0.0);
    stored.lineGradient = vec4(0.0, 0.0, 0.0, 0.0);
    stored.crossGradient = vec4(0.0, 0.0, 0.0, 0.0);
    stored.lean = vec4(0.0, 0.0, 0.0, isBaked ? given.color.a : 1.0);
    stored.overlap = vec4(0.0, 0.0, 0.0, diagonal);
    return stored;
}
