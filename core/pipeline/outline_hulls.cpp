#include "core/pipeline/outline_hulls.h"

#include <span>

namespace burin {
namespace {

bool isInsideOut(const Mesh& mesh, MeshPart part) {
    const uint32_t end = part.firstTriangle + part.triangleCount;
    dvec3 middle(0);
    for (uint32_t triangle = part.firstTriangle; triangle < end; ++triangle) {
        middle += dvec3(mesh.positions[mesh.triangles[triangle].x]) / double(part.triangleCount);
    }
    double volume = 0;
    double unsignedVolume = 0;
    for (uint32_t triangle = part.firstTriangle; triangle < end; ++triangle) {
        const double cone =
            glm::dot(dvec3(areaVector(mesh, triangle)), dvec3(mesh.positions[mesh.triangles[triangle].x]) - middle);
        volume += cone;
        unsignedVolume += std::abs(cone);
    }
    return volume < -0.02 * unsignedVolume;
}

std::vector<bool> hullPartsOf(const MeshAsset& asset) {
    // Fewer make a room or a backdrop, not the shell of a figure.
    constexpr uint32_t fewestTriangles = 24;
    constexpr float blackest = 0.02F;
    std::vector<bool> hulls;
    for (size_t index = 0; index < asset.surfaces.size(); ++index) {
        const Surface& surface = asset.surfaces[index];
        const MeshPart part = asset.mesh->parts[index];
        const bool black = !surface.texture && glm::all(glm::lessThan(vec3(surface.baseColor), vec3(blackest)));
        const bool named = surface.name.contains("outline", Qt::CaseInsensitive);
        hulls.push_back((black && named) ||
                        ((black || named) && part.triangleCount >= fewestTriangles && isInsideOut(*asset.mesh, part)));
    }
    return hulls;
}

template <class T>
void eraseFlagged(std::vector<T>& values, const std::vector<bool>& flags) {
    for (size_t index = flags.size(); index-- > 0;) {
        if (flags[index]) {
            values.erase(values.begin() + std::ptrdiff_t(index));
        }
    }
}

void dropParts(MeshAsset& asset, const std::vector<bool>& dropped) {
    Mesh mesh = *asset.mesh;
    eraseFlagged(mesh.parts, dropped);
    eraseFlagged(asset.surfaces, dropped);
    std::map<uint32_t, uint32_t> newIndices;
    std::vector<uint32_t> sources;
    std::vector<uvec3> triangles;
    for (MeshPart& part : mesh.parts) {
        const uint32_t first = std::exchange(part.firstTriangle, uint32_t(triangles.size()));
        for (uvec3 corners : std::span(mesh.triangles).subspan(first, part.triangleCount)) {
            for (int corner = 0; corner < 3; ++corner) {
                const auto [entry, isNew] = newIndices.try_emplace(corners[corner], uint32_t(sources.size()));
                if (isNew) {
                    sources.push_back(corners[corner]);
                }
                corners[corner] = entry->second;
            }
            triangles.push_back(corners);
        }
    }
    asset.mesh = std::make_shared<const Mesh>(withVertices(mesh, sources, std::move(triangles)));
}

} // namespace

void setAsideOutlineHulls(Scene& scene, Warnings& warnings) {
    std::map<Id, std::vector<bool>> hulls;
    size_t hullCount = 0;
    size_t partCount = 0;
    for (const auto& [id, asset] : scene.meshes) {
        hulls[id] = hullPartsOf(asset);
        hullCount += size_t(std::ranges::count(hulls[id], true));
        partCount += asset.surfaces.size();
    }
    if (hullCount == 0 || hullCount == partCount) {
        return;
    }
    const auto isAllHull = [&](Id mesh) { return std::ranges::count(hulls.at(mesh), false) == 0; };
    const std::map<Id, std::vector<Id>> children = childrenByParent(scene);
    for (const Id object : objectsOf(scene)) {
        Node& node = scene.nodes.at(object);
        if (isAllHull(node.mesh)) {
            node.visible = children.contains(object);
        } else {
            eraseFlagged(node.materials, hulls.at(node.mesh));
        }
    }
    for (auto& [id, asset] : scene.meshes) {
        if (!isAllHull(id) && std::ranges::count(hulls.at(id), true) > 0) {
            dropParts(asset, hulls.at(id));
        }
    }
    warnings << "The model has black shells that serve as outlines in an engine. Burin draws its own, so they are not "
                "shown.";
}

} // namespace burin
