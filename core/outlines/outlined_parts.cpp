#include "core/outlines/outlined_parts.h"

#include "core/mesh/adjacency.h"
#include "core/mesh/grouping.h"
#include "core/outlines/surface_colors.h"
#include "core/outlines/surface_lines.h"

namespace burin {
namespace {

/// A little inside, since the very edge of a texture's page may be its background.
SurfacePoint pointBesideSide(uint32_t side) {
    SurfacePoint point{side / 3, vec3(0.45F)};
    point.barycentric[int(previousCorner(side) % 3)] = 0.1F;
    return point;
}

bool sharesAMaterial(const Scene& scene, const Node& node, size_t parts) {
    for (size_t part = 1; part < parts; ++part) {
        for (size_t earlier = 0; earlier < part; ++earlier) {
            if (materialOf(scene, node, part) == materialOf(scene, node, earlier)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

void PartJoiner::findAlike(const MeshAsset& asset) {
    constexpr double leastContrast = 0.08;
    m_mesh = linedMeshOf(asset);
    m_surfaces = asset.surfaces;
    const Mesh& mesh = *m_mesh;
    const Adjacency adjacency(mesh);
    const SurfaceColors colors(mesh, m_surfaces);
    // The contrast times the length, and the length.
    std::map<std::pair<uint32_t, uint32_t>, dvec2> borders;
    for (uint32_t side = 0; side < adjacency.nextSide.size(); ++side) {
        const uint32_t other = adjacency.nextSide[side];
        const std::pair<uint32_t, uint32_t> parts(colors.partOf(side / 3), colors.partOf(other / 3));
        if (parts.first < parts.second) {
            const double length = glm::distance(mesh.positions[vertexOfCorner(mesh, side)],
                                                mesh.positions[vertexOfCorner(mesh, nextCorner(side))]);
            const float contrast = contrastOf(colors.at(pointBesideSide(side)), colors.at(pointBesideSide(other)));
            borders.try_emplace(parts, 0).first->second += length * dvec2(contrast, 1);
        }
    }
    m_alike.clear();
    for (const auto& [parts, sum] : borders) {
        const Surface& first = m_surfaces[parts.first];
        const Surface& second = m_surfaces[parts.second];
        // A border that was painted is inked or not as its painter chose.
        if (sum.x < leastContrast * sum.y && first.isGlass() == second.isGlass() && second.cutFrom < 0) {
            m_alike.push_back(parts);
        }
    }
}

std::vector<uint32_t> PartJoiner::outlinedParts(const Scene& scene, const Node& node) {
    const MeshAsset& asset = scene.meshes.at(node.mesh);
    std::vector<uint32_t> parts(asset.mesh->parts.size());
    GroupJoiner joiner(parts.size());
    if (sharesAMaterial(scene, node, parts.size())) {
        if (m_mesh != linedMeshOf(asset) || m_surfaces != asset.surfaces) {
            findAlike(asset);
        }
        for (const auto& [first, second] : m_alike) {
            if (materialOf(scene, node, first) == materialOf(scene, node, second)) {
                joiner.join(first, second);
            }
        }
    }
    for (uint32_t part = 0; part < parts.size(); ++part) {
        parts[part] = joiner.first(uint32_t(outlinedPartOf(asset.surfaces, part)));
    }
    return parts;
}

} // namespace burin
