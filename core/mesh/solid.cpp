#include "core/mesh/solid.h"

#include "core/mesh/grouping.h"
#include "core/mesh/weld.h"

namespace burin {
namespace {

uint64_t hashOfSide(uint32_t from, uint32_t to) {
    uint64_t mixed = (uint64_t(from) << 32 | to) * 0x9E3779B97F4A7C15ULL;
    mixed = (mixed ^ mixed >> 32) * 0xD6E8FEB86659FD93ULL;
    return mixed ^ mixed >> 32;
}

} // namespace

bool isSolid(const Mesh& mesh) {
    const Welding welding = weldByPosition(mesh.positions);
    GroupJoiner pieces(welding.pointCount);
    // On a closed surface each side is run along once in either direction, so these cancel.
    uint64_t unmatched = 0;
    for (const uvec3 triangle : mesh.triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            const uint32_t start = welding.pointOfVertex[triangle[corner]];
            const uint32_t end = welding.pointOfVertex[triangle[(corner + 1) % 3]];
            unmatched += hashOfSide(start, end) - hashOfSide(end, start);
            pieces.join(start, end);
        }
    }
    if (unmatched != 0) {
        return false;
    }
    const dvec3 middle = boundsOf(mesh.positions).center();
    std::vector<double> volumes(welding.pointCount);
    for (const uvec3 triangle : mesh.triangles) {
        const auto at = [&](int corner) { return dvec3(mesh.positions[triangle[corner]]) - middle; };
        volumes[pieces.first(welding.pointOfVertex[triangle.x])] += glm::dot(at(0), glm::cross(at(1), at(2)));
    }
    return std::ranges::all_of(volumes, [](double volume) { return volume >= 0; });
}

} // namespace burin
