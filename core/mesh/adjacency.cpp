#include "core/mesh/adjacency.h"

#include "core/base/parallel.h"

#include <numeric>

namespace burin {

Adjacency::Adjacency(const Mesh& mesh)
    : welding(weldAlongTriangles(mesh)), cornersOfPoint(cornersOfPoints(mesh, welding)),
      nextSide(mesh.triangles.size() * 3) {
    std::iota(nextSide.begin(), nextSide.end(), 0);
    const auto pointAt = [&](uint32_t corner) { return welding.pointOfVertex[vertexOfCorner(mesh, corner)]; };
    parallelFor(welding.pointCount, 8192, [&](size_t begin, size_t end) {
        std::vector<std::pair<uint32_t, uint32_t>> sidesByFarPoint;
        for (size_t point = begin; point < end; ++point) {
            sidesByFarPoint.clear();
            for (const uint32_t corner : cornersOfPoint[point]) {
                const uint32_t previous = previousCorner(corner);
                const uint32_t ahead = pointAt(nextCorner(corner));
                const uint32_t behind = pointAt(previous);
                if (ahead == point || behind == point || ahead == behind) {
                    continue;
                }
                if (ahead > point) {
                    sidesByFarPoint.emplace_back(ahead, corner);
                }
                if (behind > point) {
                    sidesByFarPoint.emplace_back(behind, previous);
                }
            }
            std::sort(sidesByFarPoint.begin(), sidesByFarPoint.end());
            for (size_t index = 1; index < sidesByFarPoint.size(); ++index) {
                if (sidesByFarPoint[index].first == sidesByFarPoint[index - 1].first) {
                    std::swap(nextSide[sidesByFarPoint[index].second], nextSide[sidesByFarPoint[index - 1].second]);
                }
            }
        }
    });
}

} // namespace burin
