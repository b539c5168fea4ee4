#include "core/paint/dab_timer.h"

#include "core/paint/mesh_stroke.h"

#include <ctime>

namespace burin {

DabTiming timeDab(MeshAsset asset, size_t vertices, int repeats) {
    const auto surface = std::make_shared<const PaintSurface>(asset.mesh);
    const Brush brush{.frontOnly = false};
    Dab dab{.point = {uint32_t(asset.mesh->triangles.size() / 2), vec3(1.0F / 3)},
            .brushFromMesh = mat3(float(50 / surface->bounds.diagonal()))};
    for (int round = 0; round < 8; ++round) {
        const size_t triangles = Cover(surface, asset, {}).add(dab).size();
        dab.brushFromMesh *= std::sqrt(float(triangles) / float(2 * vertices));
    }

    const vec3 normal = surface->normalAt(dab.point);
    DabTiming timing;
    std::vector<double> times;
    for (int repeat = 0; repeat < std::max(repeats, 1); ++repeat) {
        dab.along = glm::angleAxis(float(repeat), normal) * anyPerpendicular(normal);
        const std::clock_t start = std::clock();
        MeshStroke stroke(surface, asset, brush);
        timing.vertices = stroke.add(dab) / 2;
        asset = stroke.sketch();
        times.push_back(double(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::ranges::sort(times);
    timing.seconds = times[times.size() / 2];
    return timing;
}

} // namespace burin
