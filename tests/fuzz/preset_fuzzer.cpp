#include "core/files/scene_check.h"
#include "core/library/presets.h"
#include "tests/fuzz/fuzz.h"

using namespace burin;

namespace {

Scene hatScene() {
    const Mesh triangle{.positions = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}},
                        .normals = std::vector<vec3>(3, {0, 0, 1}),
                        .triangles = {{0, 1, 2}},
                        .parts = {{0, 1}}};
    Scene scene;
    const Id mesh = scene.add(MeshAsset{.mesh = std::make_shared<const Mesh>(triangle)});
    scene.add(Node{.name = "Hat", .mesh = mesh, .materials = {"Felt"}});
    scene.add(Node{.name = "Other", .mesh = mesh, .materials = {"Felt"}});
    return scene;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    if (const auto preset = fuzz::unlessRefused([&] { return decodePreset(fuzz::bytesOf(data, size), {}); })) {
        fuzz::require(decodePreset(encodePreset(*preset), {}).views == preset->views, "a preset survives saving");
        Scene scene = hatScene();
        applyPreset(scene, *preset);
        checkScene(scene);
    }
    return 0;
}
