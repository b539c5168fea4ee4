// Reads what a vertex stores.

Stored StoredOf(MeshVertex input) {
    MeshPoint given;
    given.position = input.position.xyz * mirrorX;
    given.scale = ObjectScale();
    given.color = input.color;
    given.secondUv = Unflipped(input.uv, input.secondUv).zw;
    given.firstWords = Unflipped(input.words2, input.words3);
    given.secondWords = Unflipped(input.words4, input.words5);
    given.thirdWords = Unflipped(input.words6, input.words7);
    given.bakedSize = bakedSize();
    // A shader cannot tell here whether a mesh is skinned.
    given.bends = false;
    return storedOf(given);
}
