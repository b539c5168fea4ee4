#include "core/outlines/sheets.h"

#include "core/outlines/walkable_surface.h"

namespace burin {
namespace {

/// For each point, how many sides lead to it from the first of its piece. Each piece counts on from well past the last.
std::vector<float> stepsOverPieces(const Mesh& mesh, const Adjacency& adjacency) {
    constexpr float gap = 24;
    // Beyond this a float could not be interpolated to a step.
    constexpr float most = 1 << 19;
    const IndexLists& corners = adjacency.cornersOfPoint;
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
                for (const uint32_t beside : {nextCorner(corner), previousCorner(corner)}) {
                    const uint32_t other = adjacency.welding.pointOfVertex[vertexOfCorner(mesh, beside)];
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

/// A mesh's triangles, measured in its diagonals.
class Slivers {
public:
    Slivers(const Mesh& mesh, const Adjacency& adjacency)
        : m_mesh(mesh), m_adjacency(adjacency), m_scale(1 / std::max(boundsOf(mesh.positions).diagonal(), 1e-300)) {}

    uint32_t pointAt(uint32_t corner) const {
        return m_adjacency.welding.pointOfVertex[vertexOfCorner(m_mesh, corner)];
    }

    /// Twice as long as the triangle's area.
    vec3 acrossOf(uint32_t triangle) const {
        return glm::cross(sideVector(triangle * 3), sideVector(triangle * 3 + 1));
    }

    std::optional<Wire> wireAt(uint32_t side, vec3 across) const {
        constexpr float leastSlenderness = 6;
        constexpr float least = 1e-14F;
        const float length = glm::length(sideVector(side));
        const float own = glm::length(across);
        if (own <= least || own * leastSlenderness > length * length) {
            return {};
        }
        const uint32_t other = m_adjacency.nextSide[side];
        const vec3 next = acrossOf(other / 3) * (pointAt(other) == pointAt(side) ? -1.0F : 1.0F);
        const float beside = glm::length(next);
        if (other == side || m_adjacency.nextSide[other] != side || beside <= least) {
            return Wire{side, own / length};
        }
        if (other < side || beside * leastSlenderness > length * length ||
            bendBetween(across / own, next / beside, sideVector(side)) < glm::radians(15.0F)) {
            return {};
        }
        return Wire{side, std::max(own, beside) / length};
    }

private:
    vec3 sideVector(uint32_t side) const {
        const auto at = [this](uint32_t corner) { return dvec3(m_mesh.positions[vertexOfCorner(m_mesh, corner)]); };
        return (at(nextCorner(side)) - at(side)) * m_scale;
    }

    const Mesh& m_mesh;
    const Adjacency& m_adjacency;
    double m_scale;
};

} // namespace

Sheets sheetsOf(const Mesh& mesh) {
    const Adjacency adjacency(mesh);
    const Slivers slivers(mesh, adjacency);
    const std::vector<float> steps = stepsOverPieces(mesh, adjacency);
    std::vector<bool> isOpen(steps.size());
    Sheets sheets;
    for (const MeshPart& part : mesh.parts) {
        std::vector<Wire>& wires = sheets.wiresOfPart.emplace_back();
        for (uint32_t triangle = part.firstTriangle; triangle < part.firstTriangle + part.triangleCount; ++triangle) {
            const vec3 across = slivers.acrossOf(triangle);
            for (uint32_t side = triangle * 3; side < triangle * 3 + 3; ++side) {
                if (adjacency.nextSide[side] == side && glm::length(across) > 2e-12F) {
                    isOpen[slivers.pointAt(side)] = isOpen[slivers.pointAt(nextCorner(side))] = true;
                }
                if (const std::optional<Wire> wire = slivers.wireAt(side, across)) {
                    wires.push_back(*wire);
                }
            }
        }
        std::ranges::stable_sort(wires, {}, &Wire::thickness);
    }
    for (const uint32_t point : adjacency.welding.pointOfVertex) {
        sheets.ofVertex.emplace_back(steps[point], isOpen[point] ? 1 : 0);
    }
    sheets.hasBorders = std::ranges::contains(isOpen, true);
    return sheets;
}

} // namespace burin
