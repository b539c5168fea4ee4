// What only some kinds of line need to know of a sample. It is kept beside the geometry buffer if TRAITS is defined.
#include "outline/sample.glsl"

uniform usampler2D traits;

struct Traits {
    float sheet;  // Jumps where a mesh crosses itself. 0 where the mesh is too fine to tell.
    bool isOpen;  // It lies at an open border.
    bool isWire;  // It is thinner than a sample.
    float weight; // That a brush gave the lines here.
};

uint packTraits(Traits given) {
    return uint(given.sheet + 0.5) << 10u | (given.isWire ? 512u : 0u) | (given.isOpen ? 256u : 0u) |
           uint(min(given.weight, 3.98) * 64.0 + 0.5);
}

// They stay packed until they are asked for. `id` is that of the sample: the background has none.
uint packedTraitsAt(vec2 at, int id) {
#ifdef TRAITS
    vec2 size = vec2(textureSize(geometry, 0));
    return textureLod(traits, clamp(at, vec2(1.5), size - 1.5) * (1.0 / size), 0.0).x & (id != 0 ? ~0u : 0u);
#else
    return 64u;
#endif
}

Traits unpackTraits(uint word) {
    bool isWire = false;
#ifdef WIRES
    isWire = (word & 512u) != 0u;
#endif
    return Traits(float(int(word >> 10u)), (word & 256u) != 0u, isWire, float(int(word & 255u)) / 64.0);
}

Traits traitsAt(vec2 at, int id) {
    return unpackTraits(packedTraitsAt(at, id));
}
