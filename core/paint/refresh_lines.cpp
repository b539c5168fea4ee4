#include "core/paint/refresh_lines.h"

#include "core/lines/lines.h"

namespace burin {

void refreshLines(MeshAsset& asset, const DirectionField& before, PaintSurfaces& surfaces, float reach,
                  const Progress& progress) {
    std::vector<uint32_t> turned;
    for (const size_t vertex : asset.directions.differencesFrom(before)) {
        if (vec3(asset.directions[vertex]) != vec3(before[vertex])) {
            turned.push_back(uint32_t(vertex));
        }
    }
    if (turned.empty() || asset.lines.empty()) {
        return;
    }
    if (turned.size() * 10 > asset.directions.size() * 9) {
        asset.lines = solveLines(*asset.mesh, asset.directions, asset.lines.hasCross, progress);
        return;
    }
    const PaintSurfaceRef surface = surfaces.of(asset.mesh);
    surface->lineUpdater.settle(asset.lines, asset.directions, turned, reach * float(surface->bounds.diagonal()),
                                progress);
}

} // namespace burin
