#include "core/import/draft/vertex_tint.h"

#include "core/direction/color_directions.h"

namespace burin {

void findVertexTint(Scene& scene, VertexTint encoding) {
    std::vector<const Mesh*> meshes;
    meshes.reserve(scene.meshes.size());
    for (const auto& [id, asset] : scene.meshes) {
        meshes.push_back(asset.mesh.get());
    }
    const std::optional<ColorEncoding> ofDirections = detectColorEncoding(meshes);
    for (auto& [id, asset] : scene.meshes) {
        const uint32_t set = ofDirections && colorsHoldDirections(*asset.mesh, *ofDirections) ? 1 : 0;
        const std::vector<vec4>& colors = colorsOfSet(*asset.mesh, set);
        // Exporters fill an unused set with white or black.
        const auto isAll = [&](float value) {
            return std::ranges::all_of(colors, [&](vec4 color) { return vec3(color) == vec3(value); });
        };
        if (isAll(1) || isAll(0)) {
            continue;
        }
        for (Surface& surface : asset.surfaces) {
            // Only glTF multiplies the two. Elsewhere colours beside a texture are masks, or a coarse copy of it.
            if (encoding == VertexTint::Linear || !surface.texture) {
                surface.tint = encoding;
                surface.tintSet = set;
            }
        }
    }
}

} // namespace burin
