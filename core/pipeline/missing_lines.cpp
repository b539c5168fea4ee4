#include "core/pipeline/missing_lines.h"

#include "core/base/parallel.h"
#include "core/lines/cross_lines.h"
#include "core/lines/lines.h"
#include "core/params/material_style.h"
#include "core/strokes/techniques.h"

#include <atomic>

namespace burin {
namespace {

bool needsSolvedLines(const Material& material, const Mesh& mesh) {
    const bool followsUvs = material.text("material.mapping") == u"uv" && !mesh.uvs.empty();
    const bool hasUse = followsLines(material) || material.text("material.pattern") != u"none";
    return hasUse && !followsUvs && material.text("material.lines") == u"solved" &&
           !styleIs(material, StyleTrait::Sliced);
}

bool lacks(const MeshAsset& asset, bool withCross) {
    return asset.lines.empty() || (withCross && !asset.lines.hasCross);
}

std::vector<LineRequest> allMissingLines(const Scene& scene) {
    std::vector<LineRequest> requests;
    for (const auto& [id, asset] : scene.meshes) {
        if (lacks(asset, true)) {
            requests.push_back({id, true});
        }
    }
    return requests;
}

} // namespace

bool needsCrossCoordinate(const Material& material) {
    return styleIs(material, StyleTrait::Crossed) || material.text("material.pattern") != u"none";
}

std::vector<LineRequest> missingLines(const Scene& scene) {
    std::map<Id, bool> withCross;
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const Mesh& mesh = *scene.meshes.at(node.mesh).mesh;
        for (size_t part = 0; part < mesh.parts.size(); ++part) {
            if (const Material& material = materialOf(scene, node, part); needsSolvedLines(material, mesh)) {
                withCross[node.mesh] = withCross[node.mesh] || needsCrossCoordinate(material);
            }
        }
    }
    std::vector<LineRequest> requests;
    for (const auto& [mesh, cross] : withCross) {
        if (lacks(scene.meshes.at(mesh), cross)) {
            requests.push_back({mesh, cross});
        }
    }
    return requests;
}

LineField completedLines(const MeshAsset& asset, bool withCross, const Progress& progress) {
    if (asset.lines.empty()) {
        return solveLines(*asset.mesh, asset.directions, withCross, progress);
    }
    return lacks(asset, withCross) ? withCrossCoordinate(asset.lines, asset.mesh, asset.directions, progress)
                                   : asset.lines;
}

void solveMissingLines(Scene& scene, LineDemand demand, const Progress& progress) {
    const std::vector<LineRequest> requests =
        demand == LineDemand::Everything ? allMissingLines(scene) : missingLines(scene);
    const Progress solving = progress.part(0, 1, "Solving lines");
    std::atomic<size_t> started = 0;
    parallelFor(requests.size(), 1, [&](size_t index, size_t) {
        MeshAsset& asset = scene.meshes.at(requests[index].mesh);
        const auto place = float(started++);
        const auto count = float(requests.size());
        asset.lines =
            completedLines(asset, requests[index].withCross, solving.part(place / count, (place + 1) / count));
    });
}

} // namespace burin
