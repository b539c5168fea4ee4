// What a vertex knows of its lines. Like all of engine/, this keeps to what GLSL, HLSL and Godot's language share.
// The engine defines POSED_AT, which reads the table of occlusion.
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
    vec4 thirdWords;
    float bakedSize;
    bool bends; // Whether a skin has moved `position` already.
};

// Six vectors, which are interpolated. Directions lie in the bind pose, and lengths count in mesh diagonals.
struct Stored {
    vec4 coordinates;   // Line and cross; the painted tone; the source, and 0.4 of the occlusion on the back.
    vec4 rest;          // W is the occlusion on the front.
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

// The square root of the occlusion in the pose that is shown, from the table that core/export/engines/occlusion_table.h
// describes. `column` counts from 1.
float posedShutOf(float column) {
    float band = floor((column - 0.5) / scene_poses.x);
    return POSED_AT(vec2(column - 0.5 - band * scene_poses.x, band * scene_poses.z + scene_pose + 0.5) / scene_poses.xy);
}

// The words are too coarse for the finest triangles of a vast floor. Unless the mesh bends, its position says it better.
vec3 restOf(vec3 places, vec3 position) {
    const float steps = 131070.0;
    vec3 rough = (floor(places / 128.0) - 65536.0) / steps;
    vec3 exact = (position - part_rest.xyz) * part_rest.w;
    return length(exact - rough) < 1.0 / steps ? exact : rough;
}

Stored unpackedWords(MeshPoint given) {
    vec3 places = vec3(given.firstWords.zw, given.secondWords.x);
    vec3 words = given.secondWords.yzw;
    vec2 stretch = part_lines.xy * exp2(floor(0.5 - log2(part_lines.xy)));
    float level = bitsOf(words.x, 19.0, 4.0) + 16.0 * bitsOf(words.y, 19.0, 5.0);
    float diagonal = part_size.w > 0.0 ? part_size.w : exp2(level / 16.0 - 16.0);
    float extra = extrasOf(given.firstWords, given.secondWords, given.thirdWords).x;
    float tones = dot(places - 128.0 * floor(places / 128.0), vec3(1.0, 128.0, 16384.0));
    vec2 shut = vec2(bitsOf(tones, 0.0, 5.0), bitsOf(tones, 5.0, 5.0)) / 31.0;
    float column = floor(extra / 4.0);
    if (column > 0.0 && scene_pose >= 0.0) {
        shut = vec2(posedShutOf(column), posedShutOf(column + bitsOf(extra, 1.0, 1.0)));
    }
    vec2 second = given.thirdWords.zw * bitsOf(extra, 0.0, 1.0);

    Stored stored;
    stored.coordinates = vec4(given.firstWords.xy * stretch, (bitsOf(tones, 15.0, 6.0) - 31.0) / 31.0, fromExport + 0.4 * shut.y * shut.y);
    stored.rest = vec4(restOf(places, given.position), shut.x * shut.x);
    stored.lineGradient = vec4(gradientOf(words.x) * stretch.x, signedOf(words.z, 18.0));
    stored.crossGradient = vec4(gradientOf(words.y) * stretch.y, bitsOf(tones, 10.0, 5.0) / 31.0);
    stored.lean = vec4(2.0 * vec3(signedOf(words.z, 0.0), signedOf(words.z, 6.0), signedOf(words.z, 12.0)), given.color.a);
    stored.overlap = vec4(floor(second / 128.0) / 65536.0 * stretch, bitsOf(second.x, 0.0, 7.0) / 127.0,
                          diagonal * (given.scale.x + given.scale.y + given.scale.z) / 3.0);
    return stored;
}

Stored storedOf(MeshPoint given) {
    if (mesh_stored && holdsWords(given.firstWords, given.secondWords)) {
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
