#include "core/mesh/spatial_order.h"

#include <meshoptimizer.h>

#include <numeric>

namespace burin {

std::vector<uint32_t> spatialPlaces(const Mesh& mesh) {
    constexpr uint32_t fewestToSort = 4096;
    std::vector<uint32_t> places(mesh.triangles.size());
    std::iota(places.begin(), places.end(), 0);
    for (const MeshPart& part : mesh.parts) {
        if (part.triangleCount < fewestToSort) {
            continue;
        }
        std::vector<vec3> corners(part.triangleCount);
        for (uint32_t index = 0; index < part.triangleCount; ++index) {
            corners[index] = mesh.positions[mesh.triangles[part.firstTriangle + index].x];
        }
        std::vector<unsigned> within(part.triangleCount);
        meshopt_spatialSortRemap(within.data(), &corners.front().x, corners.size(), sizeof(vec3));
        for (uint32_t index = 0; index < part.triangleCount; ++index) {
            places[part.firstTriangle + index] = part.firstTriangle + within[index];
        }
    }
    return places;
}

void gatherScatteredTriangles(Mesh& mesh) {
    // In diagonals. By chance a step is about a third of one.
    constexpr double longStep = 0.1;
    double way = 0;
    for (size_t index = 1; index < mesh.triangles.size(); ++index) {
        way += glm::distance(mesh.positions[mesh.triangles[index - 1].x], mesh.positions[mesh.triangles[index].x]);
    }
    if (!std::isfinite(way) ||
        !(way > longStep * boundsOf(mesh.positions).diagonal() * double(mesh.triangles.size()))) {
        return;
    }
    const std::vector<uint32_t> places = spatialPlaces(mesh);
    const std::vector<uvec3> scattered = mesh.triangles;
    for (size_t index = 0; index < places.size(); ++index) {
        mesh.triangles[places[index]] = scattered[index];
    }
}

} // namespace burin
