#include "core/paint/subdivide.h"

#include "core/cutting/workpiece.h"

#include <numeric>

namespace burin {

void subdivideFor(MeshAsset& asset, vec3 center, const mat3& brushFromMesh, size_t budget, const Progress& progress) {
    // In radii. Halving leaves edges between this and half of it.
    constexpr float longestEdge = 0.4F;
    const Mesh& mesh = *asset.mesh;
    const auto placeOf = [&](vec3 position) { return brushFromMesh * (position - center); };
    double area = 0;
    for (const uvec3 corners : mesh.triangles) {
        const vec3 origin = placeOf(mesh.positions[corners.x]);
        area += glm::length(glm::cross(placeOf(mesh.positions[corners.y]) - origin,
                                       placeOf(mesh.positions[corners.z]) - origin)) /
                2;
    }
    const double affordable = double(budget) * longestEdge * longestEdge / 7;
    const float reach =
        area <= affordable ? std::numeric_limits<float>::infinity() : float(std::sqrt(affordable / tau));

    std::vector<uint32_t> triangles(mesh.triangles.size());
    std::iota(triangles.begin(), triangles.end(), 0);
    Workpiece piece(asset, Adjacency(mesh), triangles);
    const auto isLong = [&](const Workpiece::Face& /*face*/, uint32_t from, uint32_t to) {
        const vec3 start = placeOf(piece.positionOf(from));
        const vec3 end = placeOf(piece.positionOf(to));
        const float length = glm::distance(start, end);
        return length > longestEdge + std::max(glm::length(start + end) / 2 - length / 2 - reach, 0.0F) / 2;
    };
    piece.refine(isLong, progress);
    asset = piece.result();
}

} // namespace burin
