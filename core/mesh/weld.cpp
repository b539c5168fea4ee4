#include "core/mesh/weld.h"

#include <bit>
#include <numeric>

namespace burin {
namespace {

constexpr uint32_t vacant = std::numeric_limits<uint32_t>::max();

size_t hashOfCell(glm::ivec3 cell) {
    const uint64_t packed = uint64_t(cell.x) + (uint64_t(cell.y) << 21) + (uint64_t(cell.z) << 42);
    return size_t(((packed ^ (packed >> 29)) * 0x9E3779B97F4A7C15ULL) >> 32);
}

} // namespace

Welding weldByPosition(const std::vector<vec3>& positions) {
    // Cells are far wider than the tolerance, so few points have to look into a neighbouring cell.
    constexpr double tolerancesPerCell = 32;
    const Bounds bounds = boundsOf(positions);
    const double tolerance = std::max(bounds.diagonal() * 1e-6, 1e-300);
    const auto cellOf = [&](dvec3 position) {
        return glm::ivec3((position - bounds.min) / (tolerance * tolerancesPerCell) + 1.5);
    };

    std::vector<uint32_t> table(std::bit_ceil(positions.size() * 2 + 1), vacant);
    const size_t mask = table.size() - 1;
    const auto findTwin = [&](dvec3 position) {
        const glm::ivec3 low = cellOf(position - tolerance);
        const glm::ivec3 high = cellOf(position + tolerance);
        for (int x = low.x; x <= high.x; ++x) {
            for (int y = low.y; y <= high.y; ++y) {
                for (int z = low.z; z <= high.z; ++z) {
                    for (size_t slot = hashOfCell({x, y, z}) & mask; table[slot] != vacant; slot = (slot + 1) & mask) {
                        const dvec3 gap = glm::abs(dvec3(positions[table[slot]]) - position);
                        if (std::max({gap.x, gap.y, gap.z}) <= tolerance) {
                            return table[slot];
                        }
                    }
                }
            }
        }
        return vacant;
    };

    Welding welding{.pointOfVertex = std::vector<uint32_t>(positions.size())};
    for (uint32_t vertex = 0; vertex < positions.size(); ++vertex) {
        const dvec3 position(positions[vertex]);
        if (const uint32_t twin = findTwin(position); twin != vacant) {
            welding.pointOfVertex[vertex] = welding.pointOfVertex[twin];
            continue;
        }
        size_t slot = hashOfCell(cellOf(position)) & mask;
        while (table[slot] != vacant) {
            slot = (slot + 1) & mask;
        }
        table[slot] = vertex;
        welding.pointOfVertex[vertex] = welding.pointCount++;
    }
    return welding;
}

Welding weldAlongTriangles(const Mesh& mesh) {
    Welding welding = weldByPosition(mesh.positions);
    std::vector<uint32_t> numbers(welding.pointCount, vacant);
    uint32_t count = 0;
    const auto numberOf = [&](uint32_t point) {
        // Without a branch, which would often be mispredicted.
        uint32_t& number = numbers[point];
        number = std::min(number, count);
        count += uint32_t(number == count);
        return number;
    };
    for (const uvec3 triangle : mesh.triangles) {
        for (const uint32_t vertex : {triangle.x, triangle.y, triangle.z}) {
            numberOf(welding.pointOfVertex[vertex]);
        }
    }
    std::ranges::transform(welding.pointOfVertex, welding.pointOfVertex.begin(), numberOf);
    return welding;
}

IndexLists::IndexLists(const std::vector<uint32_t>& keys, size_t keyCount)
    : m_starts(keyCount + 1), m_indices(keys.size()) {
    for (const uint32_t key : keys) {
        ++m_starts[key + 1];
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    std::vector<uint32_t> next = m_starts;
    for (uint32_t index = 0; index < keys.size(); ++index) {
        m_indices[next[keys[index]]++] = index;
    }
}

IndexLists cornersOfPoints(const Mesh& mesh, const Welding& welding) {
    std::vector<uint32_t> pointOfCorner;
    pointOfCorner.reserve(mesh.triangles.size() * 3);
    for (const uvec3 triangle : mesh.triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            pointOfCorner.push_back(welding.pointOfVertex[triangle[corner]]);
        }
    }
    return {pointOfCorner, welding.pointCount};
}

} // namespace burin
