#include "core/cutting/uncut.h"

#include "core/mesh/corners.h"
#include "core/mesh/nearest_surface.h"

namespace burin {

std::vector<VertexBlend> blendsOfNewVertices(const Mesh& cut, const Mesh& uncut) {
    const size_t first = std::min(uncut.positions.size(), cut.positions.size());
    const NearestSurface nearest(uncut);
    std::vector<VertexBlend> blends(cut.positions.size() - first, VertexBlend::between(0, 0, 0));
    std::vector<bool> isFound(blends.size());
    for (uint32_t corner = 0; corner < cut.triangles.size() * 3; ++corner) {
        const uint32_t vertex = vertexOfCorner(cut, corner);
        if (vertex < first || isFound[vertex - first]) {
            continue;
        }
        // The middle of a triangle tells the two sides of a seam apart.
        const SurfacePoint middle{corner / 3, vec3(1.0F / 3)};
        if (const auto origin =
                nearest.find(interpolate(cut, cut.positions, middle), std::numeric_limits<float>::infinity(),
                             normalizeOr(interpolate(cut, cut.normals, middle), vec3(0)))) {
            blends[vertex - first] = {uncut.triangles[origin->triangle],
                                      nearestOnTriangle(uncut, origin->triangle, cut.positions[vertex]).barycentric};
            isFound[vertex - first] = true;
        }
    }
    return blends;
}

} // namespace burin
