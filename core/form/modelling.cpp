#include "core/form/modelling.h"

#include "core/base/parallel.h"
#include "core/cutting/uncut.h"
#include "core/form/relief.h"

#include <atomic>
#include <set>

namespace burin {
namespace {

/// Where paint has refined a mesh, the edges of its first triangles would count as ridges.
ReliefField reliefOfAsset(const MeshAsset& asset, const Progress& progress) {
    if (!asset.uncut) {
        return measureRelief(asset.mesh, progress);
    }
    std::vector<vec4> values = measureRelief(asset.uncut, progress).values.toVector();
    for (const VertexBlend& blend : blendsOfNewVertices(*asset.mesh, *asset.uncut)) {
        values.push_back(blend.of(values));
    }
    return {asset.mesh, PagedArray<vec4>(values)};
}

} // namespace

bool isModelled(const Material& material) {
    return material.number("material.modelling") > 0 && material.number("material.shading") > 0;
}

std::vector<Id> missingRelief(const Scene& scene) {
    std::set<Id> meshes;
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const MeshAsset& asset = scene.meshes.at(node.mesh);
        for (size_t part = 0; part < asset.mesh->parts.size(); ++part) {
            const Material& material = materialOf(scene, node, part);
            if (!asset.hasRelief() && !asset.mesh->triangles.empty() && isModelled(material)) {
                meshes.insert(node.mesh);
            }
        }
    }
    return {meshes.begin(), meshes.end()};
}

void measureMissingRelief(Scene& scene, const Progress& progress) {
    const std::vector<Id> meshes = missingRelief(scene);
    std::atomic<size_t> started = 0;
    parallelFor(meshes.size(), 1, [&](size_t index, size_t) {
        MeshAsset& asset = scene.meshes.at(meshes[index]);
        const auto place = float(started++);
        const auto count = float(meshes.size());
        asset.relief = reliefOfAsset(asset, progress.part(place / count, (place + 1) / count, "Measuring relief"));
    });
}

void takeRelief(Scene& scene, const Scene& measured) {
    for (auto& [id, asset] : scene.meshes) {
        const auto found = measured.meshes.find(id);
        if (found != measured.meshes.end() && found->second.relief.mesh == asset.mesh && !asset.hasRelief()) {
            asset.relief = found->second.relief;
        }
    }
}

} // namespace burin
