#include "core/lines/forks.h"

#include <unordered_set>

namespace burin {
namespace {

/// In periods, how many lines end on a side.
double linesEndingAt(const Patch& patch, const std::vector<double>& values, uint32_t side) {
    const PatchLink& link = patch.links[side];
    if (link.side == noIndex || link.side < side) {
        return 0;
    }
    const double rise = values[nextCorner(side)] - values[side];
    const double otherRise = values[link.endCorner()] - values[link.startCorner()];
    return std::min(std::abs(rise - otherRise), std::abs(rise + otherRise));
}

float coverOf(const Overlaps& corners) {
    return corners[0].z + corners[1].z + corners[2].z;
}

} // namespace

std::map<uint32_t, Overlaps> overlapsOverForks(const LineSurface& surface, std::span<const uint32_t> triangles,
                                               const Patch& patch, const std::vector<double>& values) {
    const Mesh& mesh = surface.mesh;
    const auto placeOf = [&](uint32_t corner) {
        return mesh.positions[vertexOfCorner(mesh, triangles[corner / 3] * 3 + corner % 3)];
    };
    std::map<uint32_t, Overlaps> overlaps;
    for (uint32_t side = 0; side < patch.links.size(); ++side) {
        const auto ending = float(linesEndingAt(patch, values, side));
        if (ending < 0.06F) {
            continue;
        }
        const uint32_t triangle = triangles[side / 3];
        const vec3 normal = faceNormal(mesh, triangle);
        const vec3 along = normalizeOr(glm::cross(normal, faceDirection(mesh, surface.directions, triangle)),
                                       anyPerpendicular(normal));
        const vec3 across = glm::cross(along, normal);
        const vec3 centre = (placeOf(side) + placeOf(nextCorner(side))) / 2.0F;
        const float core = std::max(0.4F * ending * surface.period, glm::distance(centre, placeOf(side)));
        const float fading = 0.45F * ending * surface.period;

        std::vector<uint32_t> queue{side / 3};
        std::unordered_set<uint32_t> seen{side / 3};
        for (size_t next = 0; next < queue.size(); ++next) {
            const uint32_t face = queue[next];
            Overlaps corners;
            for (uint32_t corner = 0; corner < 3; ++corner) {
                const vec3 offset = placeOf(face * 3 + corner) - centre;
                corners[corner] = {glm::dot(offset, across), glm::dot(offset, along),
                                   std::clamp(1 - (glm::length(offset) - core) / fading, 0.0F, 1.0F)};
            }
            // Around a sharp bend the straight lines would be no better.
            if (coverOf(corners) == 0 || std::abs(glm::dot(faceNormal(mesh, triangles[face]), across)) > 0.85F) {
                continue;
            }
            Overlaps& kept = overlaps.try_emplace(triangles[face], corners).first->second;
            kept = coverOf(corners) > coverOf(kept) ? corners : kept;
            for (const PatchLink& link : std::span(&patch.links[face * 3], 3)) {
                if (link.side != noIndex && seen.insert(link.side / 3).second) {
                    queue.push_back(link.side / 3);
                }
            }
        }
    }
    return overlaps;
}

} // namespace burin
