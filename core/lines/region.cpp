#include "core/lines/region.h"

#include <queue>
#include <unordered_set>

namespace burin {
namespace {

/// The changed points, and then, nearest first, the others within reach of them.
struct Reached {
    std::vector<uint32_t> points;
    size_t changedCount = 0;
    std::unordered_set<uint32_t> all;
};

Reached pointsWithinReach(const LineSurface& surface, std::span<const uint32_t> vertices, float reach) {
    Reached reached;
    using Entry = std::tuple<float, uint32_t, uint32_t>; // Distance, point, and the changed vertex that it is from.
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (const uint32_t vertex : vertices) {
        queue.emplace(-1.0F, surface.adjacency.welding.pointOfVertex[vertex], vertex);
    }
    while (!queue.empty()) {
        const auto [distance, point, source] = queue.top();
        queue.pop();
        if (!reached.all.insert(point).second) {
            continue;
        }
        reached.points.push_back(point);
        reached.changedCount += size_t(distance < 0);
        for (const uint32_t corner : surface.adjacency.cornersOfPoint[point]) {
            for (const uint32_t other : {nextCorner(corner), previousCorner(corner)}) {
                const std::vector<vec3>& positions = surface.mesh.positions;
                const float further = glm::distance(positions[vertexOfCorner(surface.mesh, other)], positions[source]);
                if (further <= reach && !reached.all.contains(surface.pointAt(other))) {
                    queue.emplace(further, surface.pointAt(other), source);
                }
            }
        }
    }
    return reached;
}

} // namespace

Region regionAround(const LineSurface& surface, std::span<const uint32_t> vertices, float reach) {
    const Reached reached = pointsWithinReach(surface, vertices, reach);
    Region region;
    const auto add = [&](uint32_t triangle) {
        if (!surface.isCollapsed(triangle) &&
            region.places.try_emplace(triangle, uint32_t(region.triangles.size())).second) {
            region.triangles.push_back(triangle);
        }
    };
    for (size_t index = 0; index < reached.points.size(); ++index) {
        for (const uint32_t corner : surface.adjacency.cornersOfPoint[reached.points[index]]) {
            if (index < reached.changedCount || (reached.all.contains(surface.pointAt(nextCorner(corner))) &&
                                                 reached.all.contains(surface.pointAt(previousCorner(corner))))) {
                add(corner / 3);
            }
        }
    }
    region.freeCount = region.triangles.size();
    for (const uint32_t triangle : region.triangles) {
        for (uint32_t corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
            region.points.push_back(surface.pointAt(corner));
        }
    }
    std::sort(region.points.begin(), region.points.end());
    region.points.erase(std::unique(region.points.begin(), region.points.end()), region.points.end());
    for (const uint32_t point : region.points) {
        for (const uint32_t corner : surface.adjacency.cornersOfPoint[point]) {
            add(corner / 3);
        }
    }
    region.touchesCollar.resize(region.triangles.size());
    for (size_t place = region.freeCount; place < region.triangles.size(); ++place) {
        for (uint32_t corner = region.triangles[place] * 3; corner < region.triangles[place] * 3 + 3; ++corner) {
            for (const uint32_t other : surface.adjacency.cornersOfPoint[surface.pointAt(corner)]) {
                if (const uint32_t neighbor = region.placeOf(other / 3); neighbor != noIndex) {
                    region.touchesCollar[neighbor] = true;
                }
            }
        }
    }
    return region;
}

} // namespace burin
