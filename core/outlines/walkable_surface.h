#pragma once

#include "core/mesh/adjacency.h"

namespace burin {

/// A place on a surface, and a unit direction in the plane of its triangle.
struct Walker {
    uint32_t triangle = 0;
    vec3 at{0};
    vec3 heading{1, 0, 0};
};

/// From a triangle across one of its sides, in radians; positive where the surface is convex. The normals are units.
float bendBetween(vec3 normal, vec3 nextNormal, vec3 side);

/// A mesh, which must outlive this, on which one can walk straight ahead. Lengths count in its diagonals.
class WalkableSurface {
public:
    static constexpr uint32_t noSide = std::numeric_limits<uint32_t>::max();

    explicit WalkableSurface(const Mesh& mesh);

    const Mesh& mesh() const { return m_mesh; }
    const Adjacency& adjacency() const { return m_adjacency; }
    uint32_t sideCount() const { return uint32_t(m_adjacency.nextSide.size()); }
    uint32_t pointAt(uint32_t corner) const { return m_faces[corner / 3].points[corner % 3]; }
    vec3 positionAt(uint32_t corner) const { return m_faces[corner / 3].corners[corner % 3]; }
    vec3 sideVector(uint32_t side) const { return positionAt(nextCorner(side)) - positionAt(side); }
    /// Zero for a triangle without area.
    vec3 normalOf(uint32_t triangle) const { return m_faces[triangle].normal; }
    float areaOf(uint32_t triangle) const { return m_faces[triangle].area; }

    /// The other side of the same edge; noSide at a border and where more than two sheets meet.
    uint32_t sideAcross(uint32_t side) const { return m_faces[side / 3].sidesAcross[side % 3]; }
    /// In radians, positive where the surface is convex. The side must have one across.
    float bendAt(uint32_t side) const { return m_faces[side / 3].bends[side % 3]; }
    /// By how many radians the model's own normals jump there.
    float shadingJumpAt(uint32_t side) const;

    SurfacePoint surfacePointOf(const Walker& walker) const;
    /// At the middle of a triangle, heading along its first side.
    Walker walkerIn(uint32_t triangle) const;
    /// Turned to its left by a quarter.
    Walker turnedLeft(const Walker& walker) const;
    /// Turned as near to a direction as its triangle allows.
    Walker facing(const Walker& walker, vec3 direction) const;

    /// Returns whether it went all the way. Before it leaves a triangle it asks `mayCross(side, walked)`.
    template <class MayCross>
    bool walk(Walker& walker, float distance, const MayCross& mayCross) const {
        // Circling a vertex takes no distance.
        constexpr int mostCrossings = 2000;
        float walked = 0;
        for (int crossing = 0; crossing < mostCrossings; ++crossing) {
            const auto [side, reach] = exitOf(walker);
            const float step = std::min(reach, distance - walked);
            if (side == noSide) {
                return false;
            }
            walker.at += walker.heading * step;
            if (step < reach) {
                return true;
            }
            walked += step;
            if (sideAcross(side) == noSide || !mayCross(side, walked)) {
                return false;
            }
            cross(walker, side);
        }
        return false;
    }
    bool walk(Walker& walker, float distance) const {
        return walk(walker, distance, [](uint32_t, float) { return true; });
    }
    /// Moved to its left, or its right if the distance is negative, as far as the surface goes.
    Walker steppedAside(const Walker& walker, float distance) const;

private:
    /// All that a walk asks of a triangle lies together, since the next one is seldom near it in memory.
    struct Face {
        std::array<vec3, 3> corners;
        std::array<uint32_t, 3> points;
        vec3 normal{0};
        float area = 0;
        std::array<uint32_t, 3> sidesAcross{noSide, noSide, noSide};
        std::array<float, 3> bends{};
    };

    void join(uint32_t side, uint32_t other);
    std::pair<uint32_t, float> exitOf(const Walker& walker) const;
    void cross(Walker& walker, uint32_t side) const;

    const Mesh& m_mesh;
    Adjacency m_adjacency;
    std::vector<Face> m_faces;
};

} // namespace burin
