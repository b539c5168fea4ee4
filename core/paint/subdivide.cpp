#include "core/paint/subdivide.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/lines/lines.h"
#include "core/mesh/vertex_blend.h"
#include "core/mesh/weld.h"

#include <unordered_map>

namespace burin {
namespace {

/// In radii. Halving leaves edges between this and half of it.
constexpr float longestEdge = 0.4F;

class Subdivider {
public:
    Subdivider(const MeshAsset& asset, vec3 center, const mat3& brushFromMesh, size_t budget)
        : m_mesh(*asset.mesh), m_fields{asset.directions.toVector(), asset.bakedDirections.toVector()} {
        constexpr uint32_t roomForBlends = 4;
        widenSkin(m_mesh.skin, roomForBlends);
        for (size_t corner = 0; corner < asset.lines.triangles.size() * 3; ++corner) {
            m_coordinates.push_back(asset.lines.triangles[corner / 3][corner % 3].coordinates);
        }
        // Vertices on either side of a seam get the very same place, so that both sides split alike.
        const Welding welding = weldByPosition(m_mesh.positions);
        std::vector<vec3> placeOfPoint(welding.pointCount);
        for (size_t vertex = 0; vertex < m_mesh.positions.size(); ++vertex) {
            placeOfPoint[welding.pointOfVertex[vertex]] = brushFromMesh * (m_mesh.positions[vertex] - center);
        }
        for (const uint32_t point : welding.pointOfVertex) {
            m_places.push_back(placeOfPoint[point]);
        }
        limitReach(budget);
    }

    /// Returns whether any edge was long.
    bool splitLongEdges() {
        const std::vector<uvec3> triangles = std::exchange(m_mesh.triangles, {});
        const std::vector<vec2> coordinates = std::exchange(m_coordinates, {});
        m_midpoints.clear();
        m_hasLines = !coordinates.empty();
        for (MeshPart& part : m_mesh.parts) {
            const auto first = uint32_t(m_mesh.triangles.size());
            for (size_t triangle = part.firstTriangle; triangle < part.firstTriangle + part.triangleCount; ++triangle) {
                const auto cornerAt = [&](int corner) {
                    return Corner{triangles[triangle][corner],
                                  m_hasLines ? coordinates[triangle * 3 + corner] : vec2(0)};
                };
                split({cornerAt(0), cornerAt(1), cornerAt(2)}, {true, true, true});
            }
            part = {first, uint32_t(m_mesh.triangles.size()) - first};
        }
        return !m_midpoints.empty();
    }

    size_t triangleCount() const { return m_mesh.triangles.size(); }

    void moveInto(MeshAsset& asset) {
        if (!asset.lines.empty()) {
            const bool hasCross = asset.lines.hasCross;
            asset.lines = linesFromCoordinates(m_mesh, m_coordinates, asset.lines.period);
            asset.lines.hasCross = hasCross;
        }
        asset.directions = DirectionField(m_fields[0]);
        asset.bakedDirections = DirectionField(m_fields[1]);
        asset.mesh = std::make_shared<const Mesh>(std::move(m_mesh));
    }

private:
    struct Corner {
        uint32_t vertex;
        vec2 coordinates;
    };

    float lengthOf(uint32_t a, uint32_t b) const { return glm::distance(m_places[a], m_places[b]); }

    /// Sets the reach within which the area can be covered by the budget.
    void limitReach(size_t budget) {
        const double affordable = double(budget) * longestEdge * longestEdge / 7;
        double area = 0;
        for (const uvec3 corners : m_mesh.triangles) {
            const vec3 origin = m_places[corners.x];
            area += glm::length(glm::cross(m_places[corners.y] - origin, m_places[corners.z] - origin)) / 2;
        }
        m_reach = area <= affordable ? std::numeric_limits<float>::infinity() : float(std::sqrt(affordable / tau));
    }

    bool isLong(uint32_t a, uint32_t b) const {
        const float length = lengthOf(a, b);
        const float beyond = glm::length(m_places[a] + m_places[b]) / 2 - length / 2 - m_reach;
        return length > longestEdge + std::max(beyond, 0.0F) / 2;
    }

    Corner midpointOf(const Corner& a, const Corner& b) {
        const uint32_t low = std::min(a.vertex, b.vertex);
        const uint32_t high = std::max(a.vertex, b.vertex);
        const auto [entry, isNew] = m_midpoints.try_emplace(uint64_t(low) << 32 | high, uint32_t(m_places.size()));
        if (isNew) {
            const VertexBlend middle = VertexBlend::between(low, high, 0.5F);
            appendBlend(m_mesh, middle);
            m_places.push_back((m_places[low] + m_places[high]) / 2.0F);
            for (std::vector<vec4>& field : m_fields) {
                if (!field.empty()) {
                    field.push_back(blendedDirection(field, middle));
                }
            }
        }
        return {entry->second, (a.coordinates + b.coordinates) / 2.0F};
    }

    /// Halves, longest first, the long ones among the sides that the triangle had when this round began.
    void split(const std::array<Corner, 3>& corners, std::array<bool, 3> isWhole) {
        size_t chosen = 3;
        float longest = 0;
        for (size_t side = 0; side < 3; ++side) {
            const uint32_t from = corners[side].vertex;
            const uint32_t to = corners[(side + 1) % 3].vertex;
            if (isWhole[side] && lengthOf(from, to) > longest && isLong(from, to)) {
                longest = lengthOf(from, to);
                chosen = side;
            }
        }
        if (chosen == 3) {
            m_mesh.triangles.emplace_back(corners[0].vertex, corners[1].vertex, corners[2].vertex);
            for (size_t corner = 0; corner < 3 && m_hasLines; ++corner) {
                m_coordinates.push_back(corners[corner].coordinates);
            }
            return;
        }
        const size_t next = (chosen + 1) % 3;
        const size_t apex = (chosen + 2) % 3;
        const Corner middle = midpointOf(corners[chosen], corners[next]);
        split({corners[chosen], middle, corners[apex]}, {false, false, isWhole[apex]});
        split({middle, corners[next], corners[apex]}, {false, isWhole[next], false});
    }

    Mesh m_mesh;
    std::array<std::vector<vec4>, 2> m_fields;
    std::vector<vec2> m_coordinates;
    bool m_hasLines = false;
    std::vector<vec3> m_places; ///< Of the vertices, in radii from the centre.
    float m_reach = 0;
    std::unordered_map<uint64_t, uint32_t> m_midpoints;
};

} // namespace

void subdivideFor(MeshAsset& asset, vec3 center, const mat3& brushFromMesh, size_t budget, const Progress& progress) {
    // Slivers multiply faster than their area says.
    const size_t most = asset.mesh->triangles.size() + budget * 3;
    constexpr int mostRounds = 24;
    Subdivider subdivider(asset, center, brushFromMesh, budget);
    for (int round = 0; round < mostRounds && subdivider.triangleCount() < most && subdivider.splitLongEdges();
         ++round) {
        progress.report(float(round) / mostRounds);
        if (int64_t(subdivider.triangleCount()) > limits::triangles) {
            throw Error("The mesh would have more than 10 million triangles. Use a larger brush.");
        }
    }
    if (subdivider.triangleCount() > asset.mesh->triangles.size()) {
        subdivider.moveInto(asset);
    }
}

} // namespace burin
