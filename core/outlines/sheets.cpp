#include "core/outlines/sheets.h"

#include "core/outlines/walkable_surface.h"

namespace burin {
namespace {

/// For each point, how many sides lead to it from the first of its piece. Each piece counts on from well past the last.
std::vector<float> stepsOverPieces(const WalkableSurface& surface) {
    constexpr float gap = 24;
    // Beyond this a float could not be interpolated to a step.
    constexpr float most = 1 << 19;
    const IndexLists& corners = surface.adjacency().cornersOfPoint;
    std::vector<float> steps(corners.size(), -1);
    std::vector<uint32_t> queue;
    queue.reserve(steps.size());
    float next = gap;
    for (uint32_t first = 0; first < steps.size(); ++first) {
        if (steps[first] >= 0) {
            continue;
        }
        steps[first] = next;
        queue.assign(1, first);
        for (size_t index = 0; index < queue.size(); ++index) {
            const uint32_t point = queue[index];
            for (const uint32_t corner : corners[point]) {
                for (const uint32_t other :
                     {surface.pointAt(nextCorner(corner)), surface.pointAt(previousCorner(corner))}) {
                    if (steps[other] < 0) {
                        steps[other] = steps[point] + 1;
                        queue.push_back(other);
                    }
                }
            }
        }
        next = steps[queue.back()] < most ? steps[queue.back()] + gap : gap;
    }
    return steps;
}

std::optional<Wire> wireAt(const WalkableSurface& surface, uint32_t side) {
    constexpr float leastSlenderness = 6;
    const uint32_t other = surface.sideAcross(side);
    const bool isOpen = other == WalkableSurface::noSide;
    const float length = glm::length(surface.sideVector(side));
    const float area = std::max(surface.areaOf(side / 3), isOpen ? 0 : surface.areaOf(other / 3));
    if (other < side || surface.areaOf(side / 3) == 0 || 2 * area * leastSlenderness > length * length ||
        (!isOpen && surface.bendAt(side) < glm::radians(15.0F))) {
        return {};
    }
    return Wire{side, 2 * area / length};
}

} // namespace

Sheets sheetsOf(const Mesh& mesh) {
    const WalkableSurface surface(mesh);
    const std::vector<float> steps = stepsOverPieces(surface);
    std::vector<bool> isOpen(steps.size());
    Sheets sheets;
    for (const MeshPart& part : mesh.parts) {
        std::vector<Wire>& wires = sheets.wiresOfPart.emplace_back();
        for (uint32_t side = part.firstTriangle * 3; side < (part.firstTriangle + part.triangleCount) * 3; ++side) {
            if (surface.adjacency().nextSide[side] == side && surface.areaOf(side / 3) > 1e-12F) {
                isOpen[surface.pointAt(side)] = isOpen[surface.pointAt(nextCorner(side))] = true;
            }
            if (const std::optional<Wire> wire = wireAt(surface, side)) {
                wires.push_back(*wire);
            }
        }
        std::ranges::stable_sort(wires, {}, &Wire::thickness);
    }
    for (const uint32_t point : surface.adjacency().welding.pointOfVertex) {
        sheets.ofVertex.emplace_back(steps[point], isOpen[point] ? 1 : 0);
    }
    sheets.hasBorders = std::ranges::count(isOpen, true) > 0;
    return sheets;
}

} // namespace burin
